package dev.oriscript.samples.flink;

import java.math.BigDecimal;
import java.util.List;

/** An event of the stream. Public, so that Flink serializes it by its components. */
public record Payment(long id, BigDecimal amount, String country, boolean cardPresent) {
  private static final List<String> COUNTRIES = List.of("SE", "DE", "NZ");

  /** A made-up payment, which is always the same for one id. */
  static Payment sample(long id) {
    String country = COUNTRIES.get((int) (id % COUNTRIES.size()));
    return new Payment(id, BigDecimal.valueOf(id * 10), country, id % 2 == 0);
  }
}
