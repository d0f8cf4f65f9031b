package dev.oriscript.tooling.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "\"é日😀\"\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String charset) throws IOException {
    byte[] bytes = (Character.toString(0xFEFF) + TEXT).getBytes(Charset.forName(charset));

    assertThat(TextFiles.decode("a", bytes)).isEqualTo(TEXT);
  }

  @Test
  void withoutAMarkTextIsUtf8() throws IOException {
    assertThat(TextFiles.decode("a", TEXT.getBytes(UTF_8))).isEqualTo(TEXT);
    assertThat(TextFiles.decode("a", new byte[0])).isEmpty();
  }

  @Test
  void aLegacyCodePageIsRefusedWithThePlace() {
    assertThatIOException()
        .isThrownBy(() -> TextFiles.decode("a.ori", "1\r\n// café!".getBytes(ISO_8859_1)))
        .withMessageContainingAll("a.ori:2:7", "0xE9", "Windows-1252", "UTF-8");
  }

  @Test
  void utf16WithoutAMarkOrCutShortIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> TextFiles.decode("a", "1 + 1".getBytes(UTF_16LE)))
        .withMessageContaining("UTF-16 without a byte-order mark");
    assertThatIOException()
        .isThrownBy(() -> TextFiles.decode("a", Arrays.copyOf("1 + 1".getBytes(UTF_16), 7)))
        .withMessageContaining("cut short");
  }
}
