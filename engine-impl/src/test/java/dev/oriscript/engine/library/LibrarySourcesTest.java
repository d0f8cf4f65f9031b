package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.check.Library;
import dev.oriscript.engine.reference.LibraryFiles;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.types.Natives;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the library's files to the rules for declaring them. */
class LibrarySourcesTest {
  static List<String> files() {
    return LibraryFiles.names();
  }

  @Test
  void everyBodyIsWellTyped() {
    Library.checkAll(files().stream().filter(file -> file.contains("/")).toList());

    assertThat(Library.problems())
        .extracting(p -> p.span().source().name() + ":" + p.span().line() + " " + p.message())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachFunctionIsDocumentedAndFitsItsNative(String file) {
    SyntaxTree tree = Parser.parse(Source.of(file, LibraryFiles.text(file)), 256);
    assertThat(tree.problems()).isEmpty();
    for (Node item : tree.root().nodes()) {
      if (item.is(NodeKind.FUNCTION)) {
        check(item, "");
      } else if (item.is(NodeKind.IMPL) && item.find(NodeKind.IMPL_TRAIT) == null) {
        for (Node method : item.all(NodeKind.FUNCTION)) {
          check(method, item.get(NodeKind.IMPL_TYPE).span().text());
        }
      }
    }
  }

  private static void check(Node function, String self) {
    if (attribute(function, "hidden").isEmpty()) {
      String examples =
          function
              .docs()
              .lines()
              .filter(line -> line.startsWith(">"))
              .map(line -> line.substring(1))
              .collect(Collectors.joining("\n"));
      assertThat(examples).as(function.name()).contains(function.name());
      assertThat(Parser.parse(Source.of(function.name(), examples), 256).problems()).isEmpty();
    }
    Optional<Node> implementation = attribute(function, "native");
    assertThat(function.find(NodeKind.BODY) == null).isEqualTo(implementation.isPresent());
    if (implementation.isPresent()) {
      String quoted = implementation.get().last().last().span().text();
      checkNative(function, self, quoted.substring(1, quoted.length() - 1));
    }
  }

  private static void checkNative(Node function, String self, String name) {
    Routine routine = Natives.named(name);
    List<Rep> declared = new ArrayList<>();
    for (Node parameter : function.get(NodeKind.PARAMETERS).nodes()) {
      Node type = parameter.find(NodeKind.ANNOTATION);
      declared.add(rep(type == null ? self : type.last().span().text()));
    }
    assertThat(routine.parameters()).as(name).isEqualTo(declared);
    assertThat(routine.result())
        .as(name)
        .isEqualTo(rep(function.get(NodeKind.RETURN_TYPE).last().span().text()));
  }

  private static Optional<Node> attribute(Node function, String name) {
    return function.all(NodeKind.ATTRIBUTE).stream().filter(a -> a.name().equals(name)).findAny();
  }

  private static Rep rep(String type) {
    return switch (type) {
      case "int" -> Rep.LONG;
      case "float" -> Rep.DOUBLE;
      case "bool" -> Rep.BOOL;
      case "void" -> Rep.VOID;
      default -> Rep.REF;
    };
  }
}
