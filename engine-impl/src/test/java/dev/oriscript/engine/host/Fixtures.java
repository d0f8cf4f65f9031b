package dev.oriscript.engine.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Values;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;

/** A small shop, none of it public, and ways to call routines on both tiers. */
final class Fixtures {
  static final HostModel OPEN = HostModel.DEFAULT;

  private Fixtures() {}

  enum Tier {
    BASIC,
    GOLD_PLUS {
      @Override
      public int getRank() {
        return 2;
      }
    };

    public int getRank() {
      return 1;
    }
  }

  record Customer(String name, Tier tier, @Nullable String email, Optional<Integer> age) {}

  record Item(String sku, int quantity, BigDecimal unitPrice) {
    Item {
      if (quantity < 0) {
        throw new IllegalArgumentException("negative quantity");
      }
    }

    public boolean isBulk() {
      return quantity > 10;
    }
  }

  record Order(
      long id, double total, Customer customer, List<Item> items, Map<String, Object> extra) {}

  sealed interface Payment {
    long cents();
  }

  record Card(long cents, String number) implements Payment {}

  record Cash(long cents) implements Payment {}

  record Box<T>(T content) {}

  record Node(int value, @Nullable Node next) {}

  static class Account {
    public final short level = 3;
    public static final String SHARED = "static";
    int hidden = 1;

    public String getOwnerName() {
      return "Ada";
    }

    public boolean isActive() {
      return true;
    }

    public Long getLimit() {
      return null;
    }

    public String getBroken() {
      throw new IllegalStateException("broken");
    }

    public long deposit(int amount, String note) {
      return amount + (long) note.length();
    }

    public String kind(long value) {
      return "long";
    }

    public String kind(double value) {
      return "double";
    }

    public String kind(String value) {
      return "text";
    }

    public void reset() {}

    public String load(String name) throws IOException {
      if (name.isEmpty()) {
        throw new java.io.FileNotFoundException("no such statement");
      }
      return name;
    }

    @Override
    public String toString() {
      return "secret";
    }
  }

  static Order order() {
    return new Order(
        7,
        120.5,
        new Customer("Ada", Tier.GOLD_PLUS, null, Optional.of(36)),
        List.of(new Item("a", 2, new BigDecimal("1.10"))),
        Map.of("count", 5));
  }

  static HostModel registering(Class<?>... types) {
    return HostModel.of(List.of(types), List.of(), type -> false, false);
  }

  static HostModel exposing(Class<?> type) {
    return HostModel.of(List.of(), List.of(type.getName()), each -> false, false);
  }

  static Run run() {
    return run(OPEN);
  }

  static Run run(HostModel model) {
    return new Run(RunLimits.DEFAULT, model, Writer::nullWriter);
  }

  static Run untrustedRun() {
    RunLimits limits = new RunLimits(1_000_000, RunLimits.NONE, 16_000_000, 256, 64_000, 128);
    return new Run(limits, OPEN, Writer::nullWriter);
  }

  static Object any(Object value) {
    return OPEN.toAny(value);
  }

  static Object json(String text) {
    return Json.read(run(), text);
  }

  static String show(Object value) {
    return Values.debug(run(), value);
  }

  /** Calls a routine both ways, and twice each so that its caches are used. All must agree. */
  static Object call(Routine routine, Object... arguments) {
    List<Object> all = new ArrayList<>(List.of(arguments));
    if (routine.takesRun()) {
      all.add(0, run());
    }
    assertThat(routine.handle().type().returnType()).isEqualTo(routine.result().javaClass());
    List<Object> outcomes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      try {
        outcomes.add(
            i % 2 == 0
                ? routine.invoke(run(), arguments)
                : routine.handle().invokeWithArguments(all));
      } catch (Throwable thrown) {
        outcomes.add(Failure.of(thrown));
      }
    }
    Object first = outcomes.get(0);
    for (Object outcome : outcomes) {
      assertThat(outcome.getClass()).isEqualTo(first.getClass());
      if (first instanceof Failure failure) {
        assertThat((Failure) outcome).hasMessage(failure.getMessage());
      } else {
        assertThat(Values.equal(run(), outcome, first)).isTrue();
      }
    }
    if (first instanceof Failure failure) {
      throw failure;
    }
    return first;
  }

  /** Reads a path such as {@code order.customer.name} under {@code Any}. */
  static Object read(HostModel model, Object root, String path, boolean lenient) {
    String[] names = path.split("\\.", -1);
    Object value = model.toAny(root);
    String prefix = names[0];
    for (int i = 1; i < names.length; i++) {
      prefix += "." + names[i];
      value = call(Dynamic.field(model, names[i], prefix, lenient), value);
    }
    return value;
  }

  static Object read(Object root, String path) {
    return read(OPEN, root, path, false);
  }

  /** The message of the panic, and after a bar its help. */
  static String panic(ThrowingCallable action) {
    Throwable thrown = catchThrowable(action);
    assertThat(thrown).isInstanceOf(Panic.class);
    Panic panic = (Panic) thrown;
    return panic.getMessage() + (panic.help() == null ? "" : " | " + panic.help());
  }

  static String breach(ThrowingCallable action) {
    Throwable thrown = catchThrowable(action);
    assertThat(thrown).isInstanceOf(Breach.class);
    return ((Breach) thrown).limit();
  }

  /** Names a generic type: {@code new Token<List<String>>() {}.type()}. */
  @SuppressWarnings("UnusedTypeParameter")
  abstract static class Token<T> {
    Type type() {
      return ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];
    }
  }

  static Shape struct(String name, String... fields) {
    return new Shape(
        Shape.Form.STRUCT, name, name, name, name, 0, List.of(fields), new Shape.Hooks());
  }

  static Shape variant(String type, String name, int tag, String... fields) {
    return new Shape(
        Shape.Form.VARIANT, type, type, type, name, tag, List.of(fields), new Shape.Hooks());
  }

  /** A list that holds one list twice, which holds one list twice, and so on. */
  static Object doubling(int levels) {
    Object value = 1L;
    for (int i = 0; i < levels; i++) {
      value = OriList.of(value, value);
    }
    return value;
  }

  static Fn function(List<Conversion> parameters, Function<Object[], Object> body) {
    return new Fn() {
      @Override
      public List<Conversion> parameters() {
        return parameters;
      }

      @Override
      public Object call(Run run, Object[] arguments) {
        return body.apply(arguments);
      }
    };
  }

  static Data countingDown(long from, boolean endless) {
    Fn step =
        function(
            List.of(Conversions.BOOL),
            back ->
                from == 0
                    ? Data.of(Shapes.DONE)
                    : Data.of(Shapes.NEXT, from, countingDown(from - 1, endless)));
    return Data.of(Shapes.ITERATOR, step, endless);
  }
}
