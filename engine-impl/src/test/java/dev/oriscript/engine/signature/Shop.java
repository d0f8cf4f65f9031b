package dev.oriscript.engine.signature;

import dev.oriscript.Doc;
import dev.oriscript.Ori;
import dev.oriscript.Result;
import dev.oriscript.capability.Blocking;
import dev.oriscript.capability.Capability;
import dev.oriscript.capability.Http;
import dev.oriscript.pattern.AsyncPattern;
import dev.oriscript.pattern.PatternArgument;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A host with one of everything. */
final class Shop {
  private Shop() {}

  @Doc("How loyal a customer is.")
  enum Level {
    @Doc("* Everyone starts here.")
    BASIC,
    GOLD;

    public int getRank() {
      return this == GOLD ? 2 : 1;
    }
  }

  record Line(@Doc("Before tax.") BigDecimal unitPrice, int count) {
    public BigDecimal getTotal() {
      return unitPrice.multiply(BigDecimal.valueOf(count));
    }
  }

  record Address(String city, @Nullable String zip) {}

  static final class Customer {
    public final String type = "retail";

    @Doc("Where the parcel goes.\n\nIt may be missing.")
    public Address getHomeAddress() {
      return new Address("Oslo", null);
    }

    public boolean isVip() {
      return true;
    }

    public String greet(String name) {
      return name;
    }

    public int scale(int factor) {
      return factor;
    }

    public long scale(long factor) {
      return factor;
    }

    public double scale(double factor) {
      return factor;
    }

    public String load(String key) throws IOException {
      if (key.isEmpty()) {
        throw new IOException("no key");
      }
      return key;
    }
  }

  sealed interface Payment {
    long amount();

    default boolean isFree() {
      return amount() == 0;
    }
  }

  record Card(long amount, String number) implements Payment {}

  record Cash(long amount) implements Payment {}

  sealed interface Outcome<T> {}

  record Done<T>(T value) implements Outcome<T> {}

  enum Stuck implements Outcome<Line> {
    WAITING
  }

  record Page<T>(List<T> items, Optional<Page<T>> next) {}

  record Nest<T>(T value, @Nullable Nest<List<T>> deeper) {}

  record Date(String str) {}

  interface Connection extends java.io.Closeable {
    String getUrl();
  }

  record Order(
      Level level,
      List<Line> lines,
      Optional<String> coupon,
      Customer customer,
      Payment payment,
      Outcome<Line> outcome,
      Page<Line> page,
      Page<String> notes,
      Nest<String> nest,
      Date due,
      LocalDate day,
      Instant at,
      Duration lead,
      Map<String, Object> extra,
      Map<String, Integer> stock,
      Set<Level> levels,
      Result<Integer, String> checked,
      java.util.UUID id,
      RoundingMode rounding,
      Connection connection,
      Rates rates) {}

  @Doc("Exchange rates.")
  @Capability("Fx")
  interface Rates {
    @Doc("Today's rate.")
    BigDecimal rateOf(@Doc("An ISO code.") String currencyCode);

    Mono<Address> lookUp(String name);

    Flux<Line> history();

    @Blocking
    byte[] slow();

    void store(Line line) throws IOException;
  }

  interface Pricing {
    BigDecimal price(Order order, int quantity);

    default String labelOf(Line line) {
      return "";
    }
  }

  interface Hooks {
    void onStart();

    Mono<Line> firstLine(Order order);
  }

  static final class Hedge implements AsyncPattern {
    @Override
    public String name() {
      return "hedge";
    }

    @Override
    public String doc() {
      return "Tries twice.";
    }

    @Override
    public List<String> typeParameters() {
      return List.of("T: Comparable");
    }

    @Override
    public List<PatternArgument> arguments() {
      return List.of(
          PatternArgument.lazy("op", "T"),
          PatternArgument.eager("after", "Duration").withDefault("5s"));
    }

    @Override
    public String resultType() {
      return "T";
    }

    @Override
    public Set<Class<?>> capabilities() {
      return new LinkedHashSet<>(List.of(Rates.class, Http.class));
    }

    @Override
    public Mono<?> evaluate(Call call) {
      return call.run("op");
    }
  }

  static Ori engine() {
    return Ori.builder()
        .expose(Customer.class)
        .capability(Rates.class)
        .pattern(new Hedge())
        .feature("beta")
        .build();
  }
}
