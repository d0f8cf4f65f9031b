package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.ModuleLoader;
import dev.oriscript.engine.source.Source;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds imports among the documents of a workspace, and notes every name that it has tried. */
final class Modules implements ModuleLoader {
  private final Workspace workspace;
  private final Map<String, Document> drafts;
  private final Set<String> tried = new HashSet<>();

  /** The drafts take the place of the workspace's documents of their names. */
  Modules(Workspace workspace, Map<String, Document> drafts) {
    this.workspace = workspace;
    this.drafts = drafts;
  }

  @Override
  public @Nullable Source load(Source from, String path) throws IOException {
    Document found = find(from.name(), path);
    return found == null ? null : found.source();
  }

  @Nullable Document find(String importer, String path) throws IOException {
    Path file = Disk.path(importer);
    if (file == null) {
      throw new IOException("save this script first, so that it has a folder to start from");
    }
    List<String> spellings =
        path.endsWith(Disk.EXTENSION)
            ? List.of(path)
            : List.of(path + Disk.EXTENSION, path + "/mod" + Disk.EXTENSION);
    for (String spelling : spellings) {
      String name;
      try {
        name = file.resolveSibling(spelling).normalize().toString();
      } catch (InvalidPathException e) {
        throw new IOException("it is not a file name here: " + e.getReason(), e);
      }
      Document found = document(name);
      if (found != null) {
        return found;
      } else if (workspace.fault(name) != null) {
        throw new IOException(workspace.fault(name));
      }
    }
    return null;
  }

  @Nullable Document document(String name) {
    tried.add(name);
    return drafts.containsKey(name) ? drafts.get(name) : workspace.document(name);
  }

  /** The names that were asked for, whether or not they exist. */
  Set<String> tried() {
    return tried;
  }
}
