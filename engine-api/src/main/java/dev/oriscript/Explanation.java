package dev.oriscript;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run's result, with how it came about. Immutable, and bounded in size: it holds the first
 * evaluations of each expression, and the start of each value.
 *
 * <p>Only the engine implements this interface and its steps, and both may gain methods.
 *
 * @param <T> the type of the result
 */
public interface Explanation<T extends @Nullable Object> {
  /**
   * The result.
   *
   * @throws RunException if the run has failed
   */
  T value();

  /** What has ended the run, if it failed. The steps then lead up to that. */
  Optional<RunException> failure();

  /** The outermost expressions, in the order of their evaluation. */
  List<Step> steps();

  /** Whether steps were left out to keep it small. */
  boolean isTruncated();

  /** The steps as lines of plain text, under the lines of source that they belong to. */
  String render();

  /** One JSON object, with {@code steps}, {@code truncated} and, after a failure, {@code error}. */
  String toJson();

  /** The part that an expression has played. More may be added. */
  enum Kind {
    /** An operand, an argument or any other value. */
    VALUE,
    /** The test of an {@code if} or of a guard, or an operand of {@code &&} or {@code ||}. */
    CONDITION,
    /** The branch of an {@code if}, or the arm of a {@code match}, that was taken. */
    BRANCH,
    /** A condition, branch, arm or fallback that was not evaluated. */
    SKIPPED,
    /** A call of a capability. */
    CAPABILITY
  }

  /** One evaluation of one expression. */
  interface Step {
    /** The part that the expression has played. */
    Kind kind();

    /** Where the expression starts. */
    Position position();

    /** The expression on one line, shortened if it is long. */
    String source();

    /**
     * The value as {@code debug()} would show it, or {@code ***} if it is masked. Nothing if the
     * expression has none, or was skipped, or was left by a jump or a failure.
     */
    Optional<String> value();

    /** The evaluations inside it, those in the functions that it calls included. */
    List<Step> steps();
  }
}
