package dev.oriscript.samples.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.oriscript.CompileException;
import dev.oriscript.Ori;
import dev.oriscript.junit.OriTests;
import dev.oriscript.samples.pricing.Shop.Quote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ShopTest {
  private static final Path RULE = Path.of("pricing.ori");

  @TestFactory
  List<DynamicNode> theRulesOwnTests() {
    return OriTests.in(Ori.builder().build(), RULE);
  }

  @Test
  void pricesTheSampleOrder() throws IOException {
    Quote quote = Shop.load(RULE).quote(Shop.ORDER);

    assertThat(quote.subtotal()).isEqualByComparingTo("115.73");
    assertThat(quote.discount()).isEqualByComparingTo("11.57");
    assertThat(quote.shipping()).isZero();
    assertThat(quote.total()).isEqualByComparingTo("104.16");
  }

  @Test
  void aMisspeltFieldFailsAtLoading(@TempDir Path folder) throws IOException {
    Path faulty = folder.resolve("faulty.ori");
    Files.writeString(faulty, Files.readString(RULE).replace("order.lines", "order.lnies"));

    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> Shop.load(faulty))
        .withMessageContaining("did you mean `lines`?");
  }
}
