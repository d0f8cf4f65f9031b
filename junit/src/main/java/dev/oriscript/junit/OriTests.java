package dev.oriscript.junit;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Ori;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;

/**
 * Gives the tests that scripts declare to a {@code @TestFactory} method, on JUnit 5 or 6.
 *
 * <pre>{@code
 * @TestFactory
 * List<DynamicNode> rules() {
 *   return OriTests.onClassPath(Ori.builder().type(Order.class).build(), "rules");
 * }
 * }</pre>
 *
 * <p>Each file is a container, and each of its tests is a test of that name. A failure shows the
 * marked source, and a test with {@code #skip} is aborted with its reason. A file that has errors
 * gets one more test, {@code (file)}, which fails on those that no test reaches or expects.
 *
 * <p>The scripts have the engine's types, grants and limits. Their imports are found beside them,
 * and not by the engine's module resolver.
 */
public final class OriTests {
  private OriTests() {}

  /**
   * The tests of one file, or of the {@code .ori} files under a folder, but for hidden ones.
   *
   * @throws IllegalArgumentException if there is no such path, or it holds no test
   * @throws UncheckedIOException if the folder cannot be listed
   */
  public static List<DynamicNode> in(Ori ori, Path path) {
    return of(ori, new FileScripts(requireNonNull(path, "path")));
  }

  /**
   * The same for a file or folder of the context class loader, such as {@code rules}. The folders
   * of that name in all class path entries count as one, so a test in {@code src/test/resources}
   * imports a rule in {@code src/main/resources} as its neighbour.
   *
   * @throws IllegalArgumentException if there is no such location, or it holds no test
   * @throws UncheckedIOException if the folder cannot be listed
   */
  public static List<DynamicNode> onClassPath(Ori ori, String location) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = context == null ? ClassLoader.getSystemClassLoader() : context;
    return of(ori, new ClassPathScripts(loader, requireNonNull(location, "location")));
  }

  private static List<DynamicNode> of(Ori given, Scripts scripts) {
    Ori ori = requireNonNull(given, "ori").toBuilder().moduleResolver(scripts).build();
    List<String> names;
    try {
      names = scripts.names();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + scripts + ": " + e, e);
    }
    List<DynamicNode> files = new ArrayList<>();
    for (String name : names) {
      List<DynamicNode> tests = FileTests.of(ori, scripts, name);
      if (!tests.isEmpty()) {
        files.add(DynamicContainer.dynamicContainer(name, tests));
      }
    }
    if (files.isEmpty()) {
      throw new IllegalArgumentException(
          names.isEmpty()
              ? "there is no `.ori` file in " + scripts
              : "no script in "
                  + scripts
                  + " declares a test: write one as `@name tests @function () -> void = …`");
    }
    return List.copyOf(files);
  }
}
