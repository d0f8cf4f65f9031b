package dev.oriscript.engine.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What ends a run. It is thrown without a position; each operation and call that it passes on the
 * way out adds its site, so that a run that does not fail pays nothing for positions.
 */
public abstract sealed class Failure extends RuntimeException permits Panic, Breach, HostFailure {
  private static final long serialVersionUID = 1;

  private final String code;
  private final @Nullable String help;
  private final transient List<Site> sites = new ArrayList<>();

  Failure(String code, String message, @Nullable String help, @Nullable Throwable cause) {
    super(message, cause, true, false);
    this.code = code;
    this.help = help;
  }

  /** Notes that something was thrown through a site, and gives the failure to throw on. */
  public static Failure at(Throwable thrown, Site site) {
    Failure failure = of(thrown);
    failure.sites.add(site);
    return failure;
  }

  /** Turns anything thrown during a run into a failure. */
  public static Failure of(Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    return thrown instanceof StackOverflowError ? Breach.stackOverflow() : new HostFailure(thrown);
  }

  /** Whether it has passed a place in the script. */
  public boolean isThrown() {
    return !sites.isEmpty();
  }

  public String code() {
    return code;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  public @Nullable String help() {
    return help;
  }

  /** The script's call stack, innermost first, without the library's own functions. */
  public List<Site> stack() {
    return sites.stream().filter(site -> !site.span().source().isLibrary()).toList();
  }
}
