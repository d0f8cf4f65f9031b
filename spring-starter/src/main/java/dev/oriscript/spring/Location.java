package dev.oriscript.spring;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;

/**
 * A place that has rules.
 *
 * @param name what messages call it
 */
record Location(String name, Location.Reader reader) {
  private static final String OPTIONAL = "optional:";
  private static final Pattern CLASS_PATH = Pattern.compile("classpath\\*?:/*(.*?)/*");

  interface Reader {
    /** The files by their paths below the location. */
    Map<String, ScriptFile> read() throws IOException;
  }

  static Location of(String beanName, RuleSource source) {
    return new Location(
        "the bean " + beanName,
        () -> {
          Map<String, ScriptFile> files = new HashMap<>();
          for (Map.Entry<String, String> file : source.read().entrySet()) {
            String key = file.getKey();
            String name = key.endsWith(ScriptFile.EXTENSION) ? key : key + ScriptFile.EXTENSION;
            // A database may give null for an empty text.
            String text = Objects.requireNonNullElse(file.getValue(), "");
            if (files.put(name, ScriptFile.of(text)) != null) {
              throw new IOException("it has `" + name + "` twice, with and without `.ori`");
            }
          }
          return files;
        });
  }

  /** The places that one entry of {@code ori.locations} stands for. */
  static List<Location> of(String entry, ResourcePatternResolver resources) {
    boolean optional = entry.startsWith(OPTIONAL);
    String place = optional ? entry.substring(OPTIONAL.length()) : entry;
    try {
      Matcher onClassPath = CLASS_PATH.matcher(place);
      boolean isClassPath = onClassPath.matches();
      String folder = isClassPath ? onClassPath.group(1) : place.replaceFirst("^file:", "");
      if (folder.isBlank() || folder.contains("*") || folder.endsWith(ScriptFile.EXTENSION)) {
        throw new IOException("it must name a folder, with no file name and no `*`");
      }
      if (!isClassPath) {
        Path path =
            place.startsWith("file://")
                ? resources.getResource(place).getFile().toPath()
                : Path.of(folder);
        return List.of(folder(path.toAbsolutePath().normalize(), optional));
      }
      List<Location> found = new ArrayList<>();
      for (Resource root : resources.getResources("classpath*:" + folder + "/")) {
        found.add(
            root.isFile() ? folder(root.getFile().toPath(), optional) : packed(root, resources));
      }
      if (found.isEmpty() && !optional) {
        throw new IOException("the class path has no such folder");
      }
      return found;
    } catch (IOException | InvalidPathException e) {
      throw new StartupException(
          "`" + entry + "` in ori.locations cannot be used: " + e.getMessage(),
          "Name a folder, such as `classpath:ori/` or `file:rules/`. Write `optional:` before one"
              + " that may be missing.",
          e);
    }
  }

  /** A folder in a jar, which cannot change and so is read once. */
  private static Location packed(Resource root, ResourcePatternResolver resources)
      throws IOException {
    String url = root.getURL().toString();
    Map<String, ScriptFile> files = new HashMap<>();
    for (Resource file : resources.getResources(url + "**/*.*")) {
      String below = file.getURL().toString().substring(url.length());
      String name =
          StringUtils.uriDecode(
              below.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
      if (!name.startsWith(".") && !name.contains("/.")) {
        add(files, name, file);
      }
    }
    return new Location(url, () -> files);
  }

  private static Location folder(Path folder, boolean optional) {
    return new Location(
        folder.toString(),
        () -> {
          if (Files.isDirectory(folder)) {
            return filesIn(folder);
          }
          if (optional) {
            return Map.of();
          }
          throw new IOException("there is no such folder");
        });
  }

  /**
   * Follows links anew each time, which is how Kubernetes swaps a volume. Names that start with a
   * dot are its versions of the folder, and editors' working files.
   */
  private static Map<String, ScriptFile> filesIn(Path folder) throws IOException {
    Map<String, ScriptFile> files = new HashMap<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
            return isHidden(below) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
            if (attributes.isRegularFile() && !isHidden(file)) {
              add(files, name, () -> Files.newInputStream(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof NoSuchFileException
                || e instanceof FileSystemLoopException
                || isHidden(file)
                || file.endsWith("lost+found")) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }

          private boolean isHidden(Path path) {
            return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
          }
        });
    return files;
  }

  /** Adds a file if it is a script. {@code a.ORI} counts as {@code a.ori}, unless that is there. */
  private static void add(Map<String, ScriptFile> files, String name, InputStreamSource content) {
    if (StringUtils.endsWithIgnoreCase(name, ScriptFile.EXTENSION)) {
      String plain = StringUtils.stripFilenameExtension(name) + ScriptFile.EXTENSION;
      if (plain.equals(name) || !files.containsKey(plain)) {
        files.put(plain, ScriptFile.read(name, content));
      }
    }
  }
}
