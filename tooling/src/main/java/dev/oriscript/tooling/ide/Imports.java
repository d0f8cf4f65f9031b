package dev.oriscript.tooling.ide;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.reference.Chapter;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.tooling.signature.SignatureFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The paths that follow {@code use}. */
final class Imports {
  private Imports() {}

  /** Whether a node is the path of an import, in quotes or not. */
  static boolean isPath(Document document, Node node) {
    return document.root().nodes().stream()
        .anyMatch(
            item ->
                (item.is(NodeKind.USE) || item.is(NodeKind.EXTENSION_USE))
                    && item.nodes().contains(node)
                    && (node.is(NodeKind.LITERAL) || node.is(NodeKind.PATH)));
  }

  static @Nullable Document target(Workspace workspace, Document document, Node literal) {
    try {
      return new Modules(workspace, Map.of())
          .find(document.name(), literal.span().text().replace("\"", ""));
    } catch (IOException e) {
      return null;
    }
  }

  /** The scripts and folders that can follow what is typed between the quotes so far. */
  static List<Suggestion> files(Workspace workspace, Document document, String typed) {
    Path own = Disk.path(document.name());
    if (own == null) {
      return List.of();
    }
    String walked = typed.substring(0, typed.lastIndexOf('/') + 1);
    Path folder;
    try {
      folder = own.resolveSibling(walked).normalize();
    } catch (InvalidPathException e) {
      return List.of();
    }
    Set<Path> entries = new TreeSet<>(Disk.list(folder));
    for (Document buffer : workspace.documents()) {
      Path path = Disk.path(buffer.name());
      if (path != null && folder.equals(path.getParent())) {
        entries.add(path);
      }
    }
    String start = walked.isEmpty() ? "./" : "";
    List<Suggestion> found = new ArrayList<>();
    for (Path entry : entries) {
      String name = Disk.nameOf(entry);
      if (Files.isDirectory(entry)) {
        found.add(new Suggestion(name, Kind.FOLDER, "", start + name, 1, null));
      } else if (name.endsWith(Disk.EXTENSION)
          && !SignatureFiles.isSignature(name)
          && !entry.equals(own)) {
        String module = name.substring(0, name.length() - Disk.EXTENSION.length());
        found.add(new Suggestion(module, Kind.FILE, name, start + module, 0, null));
      }
    }
    return found;
  }

  /** The modules that export a name, each as it is written after {@code use}. */
  static List<String> providers(Workspace workspace, Document document, String name) {
    List<String> found = new ArrayList<>();
    Path own = Disk.path(document.name());
    for (Document other : workspace.documents()) {
      Path path = Disk.path(other.name());
      if (own != null
          && path != null
          && !path.equals(own)
          && !SignatureFiles.isSignature(other.name())
          && Objects.equals(path.getRoot(), own.getRoot())
          && other.text().contains(name)
          && exports(other, name)) {
        String relative = requireNonNull(own.getParent()).relativize(path).toString();
        String module =
            relative.replace(path.getFileSystem().getSeparator(), "/").replaceFirst("\\.ori$", "");
        String escaped = module.replace("\\", "\\\\").replace("\"", "\\\"");
        found.add('"' + (module.startsWith("../") ? "" : "./") + escaped + '"');
      }
    }
    for (Chapter chapter : Library.chapters()) {
      if (!chapter.module().isEmpty()
          && chapter.items().stream().anyMatch(item -> item.qualifiedName().equals(name))) {
        found.add(chapter.module());
      }
    }
    return found;
  }

  private static boolean exports(Document module, String name) {
    return module.root().nodes().stream()
        .map(item -> item.is(NodeKind.STATEMENT) ? item.last() : item)
        .filter(item -> item.has("pub") && !item.is(NodeKind.DEF_IMPL))
        .anyMatch(
            item ->
                (item.is(NodeKind.LET) ? item.get(NodeKind.NAME_PATTERN) : item)
                    .name()
                    .equals(name));
  }

  /** Where a first import goes: above the first item and its comment, but below a shebang. */
  static int firstPlace(Document document) {
    for (Node item : document.root().nodes()) {
      if (!item.is(NodeKind.FILE_ATTRIBUTE)) {
        int line = item.span().line();
        while (line > 1 && document.source().lineText(line - 1).strip().startsWith("//")) {
          line--;
        }
        return document.source().lineStart(line);
      }
    }
    return 0;
  }

  /** The next words of the standard modules that start with some words and a dot. */
  static List<Suggestion> modules(String walked) {
    return Library.chapters().stream()
        .map(Chapter::module)
        .filter(module -> module.startsWith(walked) && !module.isEmpty())
        .map(module -> module.substring(walked.length()))
        .map(rest -> new Suggestion(rest, Kind.MODULE, walked + rest, rest, 0, null))
        .toList();
  }
}
