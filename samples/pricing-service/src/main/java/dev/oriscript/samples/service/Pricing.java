package dev.oriscript.samples.service;

import dev.oriscript.spring.OriRule;
import java.math.BigDecimal;

/** A bean that {@code pricing.ori} implements. */
@OriRule
interface Pricing {
  record Quote(BigDecimal subtotal, BigDecimal discount, BigDecimal shipping, BigDecimal total) {}

  Quote quote(Order order);
}
