package dev.oriscript.capabilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import reactor.core.Exceptions;

/** Asserts that a capability fails, and with what kind. */
public final class Failures {
  private Failures() {}

  public static AbstractThrowableAssert<?, ?> assertFails(Kind kind, ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).as("a failure of the kind %s", kind).isNotNull();
    return assertThat(Exceptions.unwrap(thrown))
        .isInstanceOfSatisfying(
            CapabilityException.class,
            e -> assertThat(e.kind()).as(e.getMessage()).isEqualTo(kind));
  }
}
