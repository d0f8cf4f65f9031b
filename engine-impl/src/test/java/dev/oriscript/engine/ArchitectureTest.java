package dev.oriscript.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.oriscript.engine.";

  /** What each stage stands on. It may also use whatever those stand on. */
  private static final Map<String, List<String>> BELOW =
      Map.ofEntries(
          entry("source", List.of()),
          entry("syntax", List.of("source")),
          entry("runtime", List.of("source")),
          entry("ir", List.of("runtime")),
          entry("host", List.of("runtime", "library")),
          entry("library", List.of("runtime")),
          entry("async", List.of("runtime")),
          entry("grants", List.of("async", "host")),
          entry("patterns", List.of("grants")),
          entry("types", List.of("syntax", "host", "ir")),
          entry("check", List.of("types", "patterns")),
          entry("explain", List.of("check")),
          entry("lower", List.of("explain")),
          entry("closures", List.of("ir")),
          entry("bytecode", List.of("ir")),
          entry("tier", List.of("closures", "bytecode")),
          entry("compile", List.of("lower")),
          entry("signature", List.of("compile")),
          entry("embed", List.of("signature", "tier")),
          entry("jsr223", List.of("embed")),
          entry("testing", List.of("embed")),
          entry("reference", List.of("syntax")),
          entry("", List.of("jsr223")));

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("/test-classes/") && !location.contains("/test/"))
          .importPackages("dev.oriscript.engine");

  @Test
  void everyClassBelongsToAStage() {
    assertThat(ENGINE).isNotEmpty().allSatisfy(type -> assertThat(BELOW).containsKey(stage(type)));
  }

  @Test
  void importsPointOneWay() {
    List<String> backwards = new ArrayList<>();
    for (JavaClass type : ENGINE) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith(ROOT) && !mayUse(stage(type), stage(target))) {
          backwards.add(dependency.getDescription());
        }
      }
    }
    assertThat(backwards).isEmpty();
  }

  @Test
  void theEngineOpensNoConnectionAndNoFileButThoseOfAPlugin() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Folder")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.io\\.(File(Reader|Writer|InputStream|OutputStream)|RandomAccessFile)"
                + "|java\\.nio\\.file\\.Files|java\\.net\\.(.*Socket|.*Connection|http\\..*)")
        .check(ENGINE);
  }

  private static boolean mayUse(String user, String used) {
    return user.equals(used)
        || BELOW.getOrDefault(user, List.of()).stream().anyMatch(below -> mayUse(below, used));
  }

  private static String stage(JavaClass type) {
    String below = type.getPackageName() + ".";
    return below.substring(ROOT.length()).replaceFirst("\\..*", "");
  }
}
