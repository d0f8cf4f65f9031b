package dev.oriscript.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.Writer;
import java.lang.invoke.MethodType;
import org.junit.jupiter.api.Test;

class StaticRoutineTest {
  @Test
  void describesAndCallsAMethodThatTakesTheRun() throws Throwable {
    Routine concat = StaticRoutine.of(Text.class, "concat");
    Run run = new Run(RunLimits.DEFAULT, HostAccess.CLOSED, Writer::nullWriter);

    assertThat(concat).isSameAs(StaticRoutine.of(Text.class, "concat"));
    assertThat(concat.takesRun()).isTrue();
    assertThat(concat.parameters()).containsExactly(Rep.REF, Rep.REF);
    assertThat(concat.invoke(run, new Object[] {"a", "b"})).isEqualTo("ab");
  }

  @Test
  void itsHandleIsTypedByRepresentationsAndFlattensText() throws Throwable {
    Routine parse = StaticRoutine.of(Boolean.class, "parseBoolean");
    Run run = new Run(RunLimits.DEFAULT, HostAccess.CLOSED, Writer::nullWriter);
    Object text = Text.concat(run, "a".repeat(5_000), "b".repeat(5_000));

    assertThat(parse.handle().type()).isEqualTo(MethodType.methodType(boolean.class, Object.class));
    assertThat((boolean) parse.handle().invokeExact(text)).isFalse();
  }

  @Test
  void refusesANameThatIsNotOneMethod() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StaticRoutine.of(Math.class, "abs"))
        .withMessageContaining("overloaded");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StaticRoutine.of(String.class, "length"))
        .withMessageContaining("no public static method");
  }
}
