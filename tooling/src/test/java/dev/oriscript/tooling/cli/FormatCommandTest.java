package dev.oriscript.tooling.cli;

import static dev.oriscript.tooling.cli.Call.ori;
import static dev.oriscript.tooling.cli.Call.piping;
import static dev.oriscript.tooling.cli.Call.printing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest {
  @TempDir Path folder;

  @Test
  void formatsAFolderAndLeavesAFaultyFileAsItIs() throws IOException {
    Path faulty = Files.writeString(folder.resolve("a.ori"), "f(1,,  2)");
    Path legacy = Files.write(folder.resolve("b.ori"), new byte[] {'"', (byte) 0xE9, '"'});
    Path sound = Files.writeString(folder.resolve("c.ori"), "1+2");

    ori("fmt", folder.toString())
        .assertRefused(1, "a.ori:1:5", "a.ori` is left as it is", "syntax errors", "code page");

    assertThat(faulty).content().isEqualTo("f(1,,  2)");
    assertThat(legacy).hasSize(3);
    assertThat(sound).content().isEqualTo("1 + 2\n");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.ori", "b.ori", "c.ori");
  }

  @Test
  void checkListsWhatWouldChangeAndWritesNothing() throws IOException {
    Path untidy = Files.writeString(folder.resolve("a.ori"), "1+2");
    Path tidy = Files.writeString(folder.resolve("b.ori"), "1 + 2\n");

    assertThat(ori("fmt", "--check", folder.toString()))
        .isEqualTo(new Call(1, untidy + " is not formatted\n", ""));
    assertThat(ori("fmt", "--check", tidy.toString())).isEqualTo(printing(""));
    assertThat(untidy).content().isEqualTo("1+2");
  }

  @Test
  void doesNotTouchAFormattedFile() throws IOException {
    Path tidy = Files.writeString(folder.resolve("a.ori"), "1 + 2\n");
    FileTime old = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(tidy, old);

    assertThat(ori("fmt", tidy.toString())).isEqualTo(printing(""));
    assertThat(Files.getLastModifiedTime(tidy)).isEqualTo(old);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void keepsTheEncodingItsMarkAndTheLineEnds(Charset charset) throws IOException {
    Path file = Files.write(folder.resolve("a.ori"), "\uFEFFlet é=1\r\né+2".getBytes(charset));

    assertThat(ori("fmt", file.toString())).isEqualTo(printing(""));
    assertThat(file).hasBinaryContent("\uFEFFlet é = 1\r\né + 2\r\n".getBytes(charset));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsALinkAndKeepsPermissions() throws IOException {
    Path target = Files.writeString(folder.resolve("real.ori"), "1+2");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(folder.resolve("link.ori"), target);

    assertThat(ori("fmt", link.toString())).isEqualTo(printing(""));
    assertThat(link).isSymbolicLink();
    assertThat(target).content().isEqualTo("1 + 2\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rwxr-x---");
  }

  @Test
  void filtersStandardInput() {
    assertThat(piping("1+2", "fmt", "-")).isEqualTo(printing("1 + 2\n"));
    assertThat(piping("1 + 2\n", "fmt", "-")).isEqualTo(printing("1 + 2\n"));
    piping("1 +", "fmt", "-").assertRefused(1, "<stdin>:1:");
  }

  @Test
  void aMissingPathIsAWrongCall() {
    ori("fmt", folder.resolve("none.ori").toString()).assertRefused(2, "no such file");
    ori("fmt").assertRefused(2, "PATH");
  }

  @Test
  void treePrintsAnyScriptAndReportsItsErrors() {
    assertThat(piping("a + 1", "tree", "-"))
        .isEqualTo(printing("(file\n  (statement\n    (binary (reference a) + 1)))\n"));

    Call faulty = piping("[1,, 2]", "tree", "-");
    assertThat(faulty.status()).isEqualTo(1);
    assertThat(faulty.out()).contains("(skipped \",\")");
    assertThat(faulty.err()).contains("<stdin>:1:4");
  }
}
