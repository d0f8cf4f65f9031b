package dev.oriscript.engine.runtime;

/** What a run that waits, or has tasks, asks of the code that schedules it. */
public interface Strand {
  /**
   * Ends the code that is running if it has been cancelled.
   *
   * @throws Failure if it has
   */
  void checkCancellation();
}
