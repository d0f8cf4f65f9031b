package dev.oriscript.tooling.signature;

import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds a script's signature: {@code x.sig.ori} beside {@code x.ori}, or else all those in its
 * folder that belong to no script. It looks at the files on each call, and builds a signature anew
 * only when their text has changed. Thread-safe.
 */
public final class SignatureFiles {
  private static final String SCRIPT = ".ori";

  /** Reads a file, under the name that its problems and declarations are to have. */
  @FunctionalInterface
  public interface Reader {
    /** An editor gives its unsaved text here. */
    Source read(Path file) throws IOException;
  }

  private final Reader reader;

  /** By a script's own signature file, or by the folder. */
  private final Map<Path, HostSignature> known = new ConcurrentHashMap<>();

  public SignatureFiles(Reader reader) {
    this.reader = reader;
  }

  public static boolean isSignature(String fileName) {
    return fileName.endsWith(HostSignature.SUFFIX);
  }

  /**
   * The signature of a script, or the one that a signature file is part of. Without any it is
   * {@link HostSignature#NONE}. A file that cannot be read is among its problems.
   */
  public HostSignature of(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(\\.sig)?\\.ori$", "");
    Path own = file.resolveSibling(stem + HostSignature.SUFFIX);
    boolean paired = isSignature(file.toString()) ? hasScript(own) : Files.isRegularFile(own);
    Path folder = file.resolveSibling("");
    List<Source> sources = new ArrayList<>();
    for (Path each : paired ? List.of(own) : shared(folder)) {
      try {
        sources.add(reader.read(each));
      } catch (IOException e) {
        Source unread = Source.of(each.toString(), "");
        return HostSignature.faulty(
            List.of(unread),
            List.of(Problem.error("E7001", unread.span(0, 0), String.valueOf(e.getMessage()))));
      }
    }
    if (sources.isEmpty()) {
      return HostSignature.NONE;
    }
    return known.compute(
        paired ? own : folder,
        (key, earlier) -> {
          if (earlier != null && contents(earlier.files()).equals(contents(sources))) {
            return earlier;
          }
          HostSignature read = HostSignature.read(sources);
          return paired ? read : read.shared();
        });
  }

  private static List<List<String>> contents(List<Source> files) {
    return files.stream().map(file -> List.of(file.name(), file.text())).toList();
  }

  private static List<Path> shared(Path folder) {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(folder, "[!.]*" + HostSignature.SUFFIX)) {
      for (Path file : all) {
        if (Files.isRegularFile(file) && !hasScript(file)) {
          files.add(file);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A script can be readable in a folder that cannot be listed, or that is not there yet.
      return List.of();
    }
    Collections.sort(files);
    return files;
  }

  private static boolean hasScript(Path signature) {
    String name = String.valueOf(signature.getFileName());
    String stem = name.substring(0, name.length() - HostSignature.SUFFIX.length());
    return Files.isRegularFile(signature.resolveSibling(stem + SCRIPT));
  }
}
