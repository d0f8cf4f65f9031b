package dev.oriscript.spring.offers;

import dev.oriscript.spring.OriRule;
import java.util.concurrent.CompletionStage;
import reactor.core.publisher.Mono;

public final class Offers {
  private Offers() {}

  @OriRule("offers/*")
  public interface Offer {
    boolean applies(long total);
  }

  @OriRule
  public interface EUShippingCost {
    Mono<Long> cost(long grams);

    CompletionStage<Long> days(long grams);

    default String carrier() {
      return "post";
    }
  }
}
