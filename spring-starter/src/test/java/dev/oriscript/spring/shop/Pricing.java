package dev.oriscript.spring.shop;

import dev.oriscript.spring.OriRule;
import java.math.BigDecimal;

@OriRule
public interface Pricing {
  record Order(BigDecimal total, String cardNumber) {
    public static Order of(long total) {
      return new Order(BigDecimal.valueOf(total), "4111");
    }
  }

  BigDecimal price(Order order);
}
