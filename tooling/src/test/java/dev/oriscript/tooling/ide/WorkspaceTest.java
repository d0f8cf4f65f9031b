package dev.oriscript.tooling.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.engine.source.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an edit makes the workspace do again. */
class WorkspaceTest {
  @TempDir Path folder;

  private final AtomicBoolean stopping = new AtomicBoolean();
  private final Workspace workspace =
      new Workspace(
          () -> {
            if (stopping.get()) {
              throw new CancellationException();
            }
          });

  @Test
  void rechecksOnlyWhatDependsOnAnEditAndThatFileFirst() {
    edit("top", "use \"./middle\" { b };\nb()");
    edit("middle", "use \"./base\" { a };\npub @b () = a();");
    edit("base", "pub @a () -> int = 1;");
    edit("apart", "1");
    assertThat(settleAll()).hasSize(4);

    edit("base", "pub @a () -> int = 2;");
    assertThat(settleAll()).containsExactly("base.ori", "top.ori", "middle.ori");

    edit("top", "3");
    assertThat(settleAll()).containsExactly("top.ori");
    edit("base", "pub @a () -> int = 3;");
    assertThat(settleAll()).containsExactly("base.ori", "middle.ori");
  }

  @Test
  void anAbandonedCheckIsStillOwed() {
    edit("a", "@f () -> int = true;");
    String name = workspace.nextStale();

    stopping.set(true);
    assertThatThrownBy(() -> workspace.settle(name)).isInstanceOf(CancellationException.class);
    stopping.set(false);

    assertThat(workspace.nextStale()).isEqualTo(name);
    assertThat(workspace.settle(name)).extracting(Problem::code).containsExactly("E2001");
  }

  @Test
  void aFirstLookAtAnEditedBodyFindsWhatTheWholeCheckDoes() {
    String text =
        "@a () -> int = 1;\n@b () -> int = a();\n@c () -> int = true;\n@d () = 1;\n@e () -> int = d();";
    edit("a", text);
    String name = workspace.nextStale();
    assertThat(workspace.glance(name)).isNull();
    assertThat(workspace.settle(name)).hasSize(1);

    edit("a", text.replace("-> int = 1;", "-> int = \"one\";"));
    List<Problem> first = workspace.glance(name);
    assertThat(workspace.glance(name)).isNull();
    assertThat(first).hasSize(2).hasToString(workspace.settle(name).toString());

    for (String farReaching :
        List.of(
            text.replace("@a () -> int", "@a () -> Any"),
            text.replace("@d () = 1", "@d () = true"))) {
      edit("a", text);
      workspace.settle(name);
      edit("a", farReaching);
      assertThat(workspace.glance(name)).isNull();
    }
  }

  private void edit(String stem, String text) {
    workspace.edit(folder.resolve(stem + ".ori").toString(), text);
  }

  private List<String> settleAll() {
    List<String> settled = new ArrayList<>();
    for (String name = workspace.nextStale(); name != null; name = workspace.nextStale()) {
      assertThat(workspace.settle(name)).isEmpty();
      settled.add(Path.of(name).getFileName().toString());
    }
    return settled;
  }
}
