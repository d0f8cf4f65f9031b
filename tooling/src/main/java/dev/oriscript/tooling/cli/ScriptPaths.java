package dev.oriscript.tooling.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the files and folders of a call into files. */
final class ScriptPaths {
  private ScriptPaths() {}

  /**
   * Each file once, and for a folder the {@code .ori} files under it, sorted. Hidden files and
   * folders are passed over.
   *
   * @throws WrongCall if a path does not exist, or a folder holds no script
   */
  static List<String> expand(List<String> paths) {
    Set<String> files = new LinkedHashSet<>();
    for (String given : paths) {
      Path path = Terminal.path(given);
      if (given.equals(Terminal.STANDARD_INPUT)) {
        files.add(given);
      } else if (Files.isDirectory(path)) {
        files.addAll(scriptsIn(path));
      } else if (Files.exists(path)) {
        files.add(given);
      } else {
        throw new WrongCall("cannot read `" + given + "`: there is no such file or folder");
      }
    }
    return List.copyOf(files);
  }

  private static List<String> scriptsIn(Path folder) {
    // By way of `.`, a link that was named is entered, though links that are met are not.
    Path start = folder.resolve(".");
    List<String> scripts;
    try (Stream<Path> all = Files.walk(start)) {
      scripts =
          all.filter(file -> file.toString().endsWith(".ori") && Files.isRegularFile(file))
              .map(file -> file.subpath(start.getNameCount(), file.getNameCount()))
              .filter(inner -> !isHidden(inner))
              .map(inner -> folder.resolve(inner).toString())
              .sorted()
              .toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw unreadable(folder, new IOException(e.getMessage(), e));
    }
    if (scripts.isEmpty()) {
      throw new WrongCall("there is no `.ori` file under `" + folder + "`");
    }
    return scripts;
  }

  private static boolean isHidden(Path path) {
    for (Path part : path) {
      if (part.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }

  private static WrongCall unreadable(Path folder, IOException cause) {
    return new WrongCall("cannot read `" + folder + "`: " + TextFiles.reason(cause), cause);
  }
}
