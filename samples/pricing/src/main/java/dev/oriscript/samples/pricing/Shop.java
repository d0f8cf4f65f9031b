package dev.oriscript.samples.pricing;

import dev.oriscript.Name;
import dev.oriscript.Ori;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Prices the order of {@code order.json}, as Java objects, by the rule in {@code pricing.ori}. */
public final class Shop {
  record Customer(String name, String tier) {}

  record Line(String sku, int quantity, BigDecimal unitPrice) {}

  record Order(Customer customer, List<Line> lines) {}

  record Quote(BigDecimal subtotal, BigDecimal discount, BigDecimal shipping, BigDecimal total) {}

  interface Pricing {
    Quote quote(@Name("order") Order order);
  }

  static final Order ORDER =
      new Order(
          new Customer("Ada Lovelace", "gold"),
          List.of(
              new Line("NOTEBOOK-A5", 12, new BigDecimal("4.95")),
              new Line("FOUNTAIN-PEN", 1, new BigDecimal("38")),
              new Line("INK-BLUE", 3, new BigDecimal("7.10"))));

  private Shop() {}

  public static void main(String[] arguments) throws IOException {
    Path rule = Path.of(arguments.length > 0 ? arguments[0] : "samples/pricing/pricing.ori");
    System.out.println(load(rule).quote(ORDER));
  }

  /** Checks the rule against {@link Order} and {@link Quote}, so a misspelt field fails here. */
  static Pricing load(Path rule) throws IOException {
    return Ori.builder().build().implement(Pricing.class, Files.readString(rule), rule.toString());
  }
}
