package dev.oriscript.benchmarks.workloads;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Exact money: one line of an order, through a price list of 200 rules. */
public class Prices extends Program<Prices.Pricing, Prices.Line> {
  private static final List<String> CATEGORIES =
      List.of(
          "books", "games", "tools", "food", "toys", "garden", "music", "sports", "office",
          "health");
  private static final List<String> COUNTRIES =
      List.of("DE", "SE", "FR", "US", "JP", "BR", "IN", "CA", "PL", "ES");
  private static final List<String> TIERS = List.of("gold", "silver", "bronze", "trade", "staff");

  /** What is bought, where, and by what kind of customer. */
  public record Line(
      int sku, String category, String country, String tier, BigDecimal unitPrice, int quantity) {}

  /** The price of a line, to the cent. */
  public interface Pricing {
    BigDecimal priceOf(Line line);
  }

  public Prices() {
    super("prices", Pricing.class, new PriceList(), Pricing::priceOf);
  }

  @Override
  List<Line> inputs() {
    Random random = new Random(1);
    return Stream.generate(() -> line(random)).limit(256).toList();
  }

  private static Line line(Random random) {
    return new Line(
        random.nextInt(100, 300),
        any(CATEGORIES, random),
        any(COUNTRIES, random),
        any(TIERS, random),
        BigDecimal.valueOf(random.nextInt(1000, 9000), 2),
        random.nextInt(1, 30));
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
