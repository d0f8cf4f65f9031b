package dev.oriscript.promises;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;

/** A module's {@code api.txt}: the signatures that it has promised. */
record Listing(Path file) {
  /** The system property that has additions written to the listings. */
  static final String UPDATE = "api.update";

  /**
   * What is wrong with the signatures that the module has now.
   *
   * @param update whether to write additions to the file; a removal is never written
   */
  Optional<String> compare(SortedSet<String> actual, boolean update) throws IOException {
    List<String> listed = Files.exists(file) ? Files.readAllLines(file) : List.of();
    String removed = missing(listed, actual, "- ");
    String added = missing(actual, listed, "+ ");
    if (!removed.isEmpty()) {
      return Optional.of(
          """
          Signatures in %s were removed or changed, which breaks the hosts that use them:
          %s%sPut them back, and add the new form beside them. Only if a line was never released, \
          delete it from the file."""
              .formatted(file, removed, added));
    }
    if (update) {
      Files.writeString(file, String.join("\n", actual) + "\n");
    } else if (!added.isEmpty()) {
      return Optional.of(
          """
          These signatures are public, and not in %s:
          %sWhat is public stays, so hide what hosts do not need. An abstract method breaks those \
          who implement its type. To list the rest, run this and commit the file:
            mvn test -pl api-tests -am -Dtest=PublicApiTest -Dsurefire.failIfNoSpecifiedTests=false \
          -D%s"""
              .formatted(file, added, UPDATE));
    }
    return Optional.empty();
  }

  private static String missing(Collection<String> lines, Collection<String> from, String mark) {
    return lines.stream()
        .filter(line -> !from.contains(line))
        .map(line -> "  " + mark + line + "\n")
        .collect(joining());
  }
}
