package dev.oriscript.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AntTest {
  private final Project project = new Project();

  @TempDir Path folder;

  @AfterEach
  void closeTheEngineAgain() {
    System.clearProperty("ori.expose");
  }

  @Test
  void aScriptReadsPropertiesAndSetsOne() throws IOException {
    System.setProperty("ori.expose", Project.class.getName());
    build(
        """
        <property name="version" value="1.4.2"/>
        <property name="odd.name-1" value="unused"/>
        <script language="ori" manager="javax">
          let major = version.split(".")[0];
          project.setNewProperty("major", `v{major}`)
        </script>
        """);

    assertThat(project.getProperty("major")).isEqualTo("v1");
  }

  @Test
  void beingBoundGrantsNoMethod() {
    assertThatThrownBy(
            () -> build("<script language='ori'>project.setNewProperty(\"a\", \"b\")</script>"))
        .isInstanceOf(BuildException.class)
        .hasMessageContaining("setNewProperty");
    assertThat(project.getProperty("a")).isNull();
  }

  @Test
  void aConditionIsTheScriptsValue() throws IOException {
    build(
        """
        <property name="branch" value="release/2"/>
        <condition property="release" else="no">
          <scriptcondition language="ori">branch.starts_with("release/")</scriptcondition>
        </condition>
        <condition property="hotfix" else="no">
          <scriptcondition language="ori">branch.starts_with("hotfix/")</scriptcondition>
        </condition>
        """);

    assertThat(project.getProperty("release")).isEqualTo("true");
    assertThat(project.getProperty("hotfix")).isEqualTo("no");
  }

  @Test
  void aCompiledScriptdefRunsForEachUse() throws IOException {
    System.setProperty("ori.expose", "org.apache.tools.ant.Task");
    List<String> logged = new ArrayList<>();
    project.addBuildListener(
        new DefaultLogger() {
          @Override
          public void messageLogged(BuildEvent event) {
            logged.add(event.getMessage());
          }
        });
    build(
        """
        <scriptdef name="greet" language="ori" compiled="true">
          <attribute name="who"/>
          self.log(`Hello, {attributes.who}`)
        </scriptdef>
        <greet who="north"/>
        <greet who="south"/>
        """);

    assertThat(logged).containsSubsequence("Hello, north", "Hello, south");
  }

  @Test
  void aFailureStopsTheBuildWithItsPlace() throws IOException {
    Path script = Files.writeString(folder.resolve("faulty.ori"), "let sizes = [1];\nsizes[3]");

    assertThatThrownBy(() -> build("<script language='ori' src='" + script + "'/>"))
        .isInstanceOf(BuildException.class)
        .hasMessageContainingAll(":2:", "sizes[3]");
  }

  private void build(String tasks) throws IOException {
    Path file = folder.resolve("build.xml");
    Files.writeString(file, "<project><target name='all'>" + tasks + "</target></project>");
    project.init();
    ProjectHelper.configureProject(project, file.toFile());
    project.executeTarget("all");
  }
}
