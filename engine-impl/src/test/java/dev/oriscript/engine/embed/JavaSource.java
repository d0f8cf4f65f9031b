package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;

/** Compiles a host's classes, for tests that need other compiler options or another loader. */
public final class JavaSource {
  private JavaSource() {}

  /** Writes the files into the folder, and compiles those that are Java beside them. */
  public static void compile(Path folder, Map<String, String> files, String... options)
      throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
      if (file.getKey().endsWith(".java")) {
        arguments.add(path.toString());
      }
    }
    tool("javac", arguments);
  }

  /** Runs a tool of the JDK, which must succeed, and gives what it printed. */
  public static String tool(String name, List<String> arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed, true);
    int status =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(new String[0]));
    assertThat(status).as("%s", printed).isZero();
    return printed.toString();
  }

  /** A loader below the engine's, for the classes in a folder. */
  public static URLClassLoader loaderOf(Path folder) throws IOException {
    return new URLClassLoader(
        new URL[] {folder.toUri().toURL()}, JavaSource.class.getClassLoader());
  }

  /** The jar or folder that a class comes from. */
  public static String homeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
