package dev.oriscript.samples.service;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;

/** What is priced. Its constructors refuse JSON that lacks a part. */
record Order(Customer customer, List<Line> lines) {
  enum Level {
    BASIC,
    GOLD
  }

  record Customer(String email, Level level) {
    Customer {
      requireNonNull(email, "a customer needs an `email`");
      requireNonNull(level, "a customer needs a `level`");
    }
  }

  record Line(String sku, int quantity, BigDecimal unitPrice) {
    Line {
      requireNonNull(sku, "a line needs a `sku`");
      requireNonNull(unitPrice, "a line needs a `unitPrice`");
      if (quantity <= 0 || unitPrice.signum() < 0) {
        throw new IllegalArgumentException(
            "a line needs a `quantity` above 0, and a `unitPrice` of 0 or more");
      }
    }
  }

  Order {
    requireNonNull(customer, "an order needs a `customer`");
    requireNonNull(lines, "an order needs `lines`");
    lines.forEach(line -> requireNonNull(line, "a line cannot be null"));
    lines = List.copyOf(lines);
  }
}
