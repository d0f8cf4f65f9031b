package dev.oriscript.spring;

import java.io.IOException;
import java.util.Map;

/**
 * A bean that supplies rules and their modules from the application's own store, such as a
 * database. Its files come before those of {@code ori.locations}.
 */
@FunctionalInterface
public interface RuleSource {
  /**
   * All files as they now stand: the text of each by its name, such as {@code offers/summer.ori}. A
   * name without {@code .ori} is given it.
   *
   * <p>It is called at start-up and then at each {@code ori.reload.interval}, by one thread at a
   * time. Any exception stops start-up; later, it leaves the files that were last read in use.
   */
  Map<String, String> read() throws IOException;
}
