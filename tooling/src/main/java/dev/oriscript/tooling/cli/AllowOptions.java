package dev.oriscript.tooling.cli;

import dev.oriscript.Ori;
import dev.oriscript.capabilities.JdkHttp;
import dev.oriscript.capabilities.RootedFileSystem;
import dev.oriscript.capabilities.SystemEnv;
import dev.oriscript.capability.Env;
import dev.oriscript.capability.FileSystem;
import dev.oriscript.capability.Http;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that open the network, files and the environment to a script. */
final class AllowOptions {
  private static final long TRUSTED_FILE_SIZE = 256L << 20;

  @Option(
      names = "--allow-http",
      paramLabel = "ORIGIN",
      description = "Allows requests to ORIGIN, such as https://api.example.com. Repeatable.")
  private List<String> origins = new ArrayList<>();

  @Option(
      names = "--allow-read",
      paramLabel = "DIR",
      description = "Allows reading in DIR. Repeatable.")
  private List<String> readable = new ArrayList<>();

  @Option(
      names = "--allow-write",
      paramLabel = "DIR",
      description = "Allows reading, writing and deleting in DIR. Repeatable.")
  private List<String> writable = new ArrayList<>();

  @Option(
      names = "--allow-env",
      paramLabel = "NAME",
      description = "Allows reading the environment variable NAME. Repeatable.")
  private List<String> variables = new ArrayList<>();

  /** Grants what the flags name. A malformed value is an {@link IllegalArgumentException}. */
  void grant(Ori.Builder builder, boolean untrusted) {
    if (!origins.isEmpty()) {
      builder.grant(Http.class, JdkHttp.allowing(origins.toArray(String[]::new)));
    }
    if (!readable.isEmpty() || !writable.isEmpty()) {
      builder.grant(
          FileSystem.class,
          untrusted
              ? files()
              : files().withMaxFileSize(TRUSTED_FILE_SIZE).withQuota(Long.MAX_VALUE));
    }
    if (!variables.isEmpty()) {
      builder.grant(Env.class, SystemEnv.allowing(variables.toArray(String[]::new)));
    }
  }

  private RootedFileSystem files() {
    RootedFileSystem files =
        RootedFileSystem.reading(folder(readable.isEmpty() ? writable.get(0) : readable.get(0)));
    for (String name : readable) {
      files = files.withReadable(folder(name));
    }
    for (String name : writable) {
      files = files.withWritable(folder(name));
    }
    return files.withBase(Path.of(""));
  }

  private static Path folder(String name) {
    // Java takes the empty path for the working folder, and a shell makes one of an unset variable.
    if (name.isEmpty()) {
      throw new WrongCall(
          "`--allow-read` and `--allow-write` need a folder; `.` is the current one");
    }
    return Terminal.path(name);
  }
}
