package dev.oriscript.tooling.ide;

/** A request cannot be met, for a reason that the user should be shown. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
