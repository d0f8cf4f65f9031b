package dev.oriscript.junit;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A resource, or a folder of them in any of a loader's folders and jars. */
record ClassPathScripts(ClassLoader loader, String location) implements Scripts {
  @Override
  public List<String> names() throws IOException {
    String start = normalize(location).orElse(location);
    List<URL> places = Collections.list(loader.getResources(start));
    if (places.isEmpty()) {
      throw new IllegalArgumentException("there is no " + this);
    }
    Set<String> names = new TreeSet<>();
    for (URL place : places) {
      if (place.getProtocol().equals("file")) {
        names.addAll(namesAt(path(place), start));
      } else if (place.openConnection() instanceof JarURLConnection entry) {
        try (FileSystem jar = FileSystems.newFileSystem(path(entry.getJarFileURL()))) {
          names.addAll(namesAt(jar.getPath("/", start), start));
        }
      } else {
        throw new IOException(place + " is neither in a folder nor in a jar");
      }
    }
    return List.copyOf(names);
  }

  private static List<String> namesAt(Path place, String name) throws IOException {
    String prefix = name.isEmpty() ? "" : name + "/";
    return Files.isDirectory(place)
        ? Scripts.under(place).stream().map(path -> prefix + path).toList()
        : List.of(name);
  }

  private static Path path(URL file) throws IOException {
    try {
      return Path.of(file.toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  @Override
  public Optional<String> beside(String importer, String path) {
    return normalize(importer + "/../" + path).filter(name -> loader.getResource(name) != null);
  }

  /** The name without empty steps, `.` and `..`, or nothing if it leads above the root. */
  private static Optional<String> normalize(String name) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : name.split("/", -1)) {
      if (step.equals("..")) {
        if (steps.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return Optional.of(String.join("/", steps));
  }

  @Override
  public byte[] bytes(String name) throws IOException {
    try (InputStream in = loader.getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name);
      }
      return in.readAllBytes();
    }
  }

  @Override
  public URI locate(String name, int line) {
    try {
      return new URI("classpath", null, "/" + name, "line=" + line, null);
    } catch (URISyntaxException e) {
      throw new IllegalStateException("this constructor quotes what a path cannot hold", e);
    }
  }

  @Override
  public String toString() {
    return "`" + location + "` on the class path";
  }
}
