package dev.oriscript.tooling.ide;

import dev.oriscript.engine.reference.Chapter;
import dev.oriscript.engine.reference.Reference;
import dev.oriscript.engine.reference.Topic;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The library's reference, read when it is first needed. */
final class Library {
  private static final List<Chapter> CHAPTERS = Reference.chapters();
  private static final List<Topic> PATTERNS = Topic.patterns();

  private Library() {}

  static List<Chapter> chapters() {
    return CHAPTERS;
  }

  /** The comment that opens the file with the methods of a built-in type, or nothing. */
  static String about(@Nullable String methodsFile) {
    return doc(chapter -> chapter.file().equals("methods/" + methodsFile));
  }

  static Optional<Topic> pattern(String name) {
    return PATTERNS.stream().filter(topic -> topic.name().equals(name)).findFirst();
  }

  static String aboutModule(String module) {
    return doc(chapter -> chapter.module().equals(module));
  }

  private static String doc(Predicate<Chapter> wanted) {
    return CHAPTERS.stream().filter(wanted).map(Chapter::doc).findFirst().orElse("");
  }
}
