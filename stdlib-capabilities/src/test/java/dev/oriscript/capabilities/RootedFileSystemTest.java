package dev.oriscript.capabilities;

import static dev.oriscript.capabilities.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oriscript.capability.CapabilityException.Kind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It makes links and pipes.")
class RootedFileSystemTest {
  @TempDir Path top;
  private Path root;
  private Path outside;
  private RootedFileSystem files;

  @BeforeEach
  void prepare() throws IOException {
    root = Files.createDirectories(top.resolve("root/sub")).getParent();
    // Its name starts with the root's.
    outside = Files.createDirectory(top.resolve("root2"));
    Files.writeString(outside.resolve("secret"), "secret");
    Files.writeString(root.resolve("a.txt"), "old");
    files = RootedFileSystem.writing(root);
  }

  private void link(String name, String target) throws IOException {
    Files.createSymbolicLink(root.resolve(name), Path.of(target));
  }

  @Test
  void writesReadsListsAndDeletes() throws IOException {
    files.write("sub/../b.txt", "né\r\n");
    files.writeBytes(root.resolve("sub/c").toString(), new byte[] {0, -1});
    assertThat(files.read("./b.txt")).isEqualTo("né\r\n");
    assertThat(files.readBytes("sub/c")).containsExactly(0, -1);
    assertThat(files.list(".")).containsExactly("a.txt", "b.txt", "sub");
    files.delete("sub/c");
    files.delete("sub");
    assertThat(files.exists("sub")).isFalse();
    assertThat(files.exists("b.txt")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../root2/secret",
        "../root2/none",
        "sub/../../root2/secret",
        "none/../../root2/secret",
        "folder/secret",
        "folder/none",
        "folder/none/deeper",
        "sub/up/root2/secret",
        "file",
        "chain",
        "dangling",
        "absolute"
      })
  void nothingLeadsOut(String path) throws IOException {
    link("folder", "../root2");
    link("sub/up", "../..");
    link("file", "../root2/secret");
    link("chain", "file");
    link("dangling", "../root2/none");
    link("absolute", outside.resolve("secret").toString());
    assertFails(Kind.DENIED, () -> files.read(path))
        .hasMessage("cannot read `" + path + "`: it leads outside the allowed folders");
    assertFails(Kind.DENIED, () -> files.write(path, "new"));
    assertFails(Kind.DENIED, () -> files.list(path));
    assertThat(files.exists(path)).isFalse();
    if (path.contains("/")) {
      assertFails(Kind.DENIED, () -> files.delete(path));
    } else {
      files.delete(path);
      assertThat(files.list(".")).doesNotContain(path);
    }
    assertThat(RootedFileSystem.reading(outside).list(".")).containsExactly("secret");
    assertThat(outside.resolve("secret")).hasContent("secret");
  }

  @Test
  void followsLinksThatStayInside() throws IOException {
    link("sub/up", "..");
    link("later", "sub/new.txt");
    link("loop", "loop");
    assertThat(files.read("sub/up/sub/up/a.txt")).isEqualTo("old");
    files.write("later", "new");
    assertThat(root.resolve("sub/new.txt")).hasContent("new");
    assertThat(root.resolve("later")).isSymbolicLink();
    assertFails(Kind.INVALID, () -> files.read("loop")).hasMessageContaining("circle");
  }

  @Test
  void aRootMayBeNamedThroughALink() throws IOException {
    link("folder", "../root2");
    RootedFileSystem both = files.withReadable(root.resolve("folder"));
    assertThat(both.read("folder/secret")).isEqualTo("secret");
    assertFails(Kind.DENIED, () -> both.write("folder/secret", "new"))
        .hasMessageContaining("only for reading");
    assertFails(Kind.DENIED, () -> both.delete("folder/secret"));
  }

  @Test
  void writesOnlyWhereAllowed() throws IOException {
    link("sub/back", "../a.txt");
    RootedFileSystem some = RootedFileSystem.reading(root).withWritable(root.resolve("sub"));
    some.write("sub/b", "b");
    assertFails(Kind.DENIED, () -> some.write("a.txt", "new"));
    assertFails(Kind.DENIED, () -> some.write("sub/back", "new"));
    assertFails(Kind.DENIED, () -> some.delete("a.txt"));
    assertFails(Kind.DENIED, () -> some.delete("sub"));
    assertThat(some.read("sub/back")).isEqualTo("old");
  }

  @Test
  void aBaseAllowsNothing() throws IOException {
    RootedFileSystem based = files.withBase(top);
    assertThat(based.read("root/a.txt")).isEqualTo("old");
    assertFails(Kind.DENIED, () -> based.list("."));
    assertFails(Kind.DENIED, () -> based.read(outside.resolve("secret").toString()));
    assertThatThrownBy(() -> files.withReadable(top.resolve("none")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aFailureHasItsKindAndNoPathOfTheHost() throws IOException {
    files.write("sub/b", "");
    String host = top.toString();
    assertFails(Kind.NOT_FOUND, () -> files.read("none"))
        .hasMessage("cannot read `none`: there is no such file or folder");
    assertFails(Kind.NOT_FOUND, () -> files.write("none/a", ""))
        .hasMessage("cannot write `none/a`: its folder does not exist");
    assertFails(Kind.NOT_FOUND, () -> files.list("none")).hasMessageNotContaining(host);
    assertFails(Kind.NOT_FOUND, () -> files.delete("none")).hasMessageNotContaining(host);
    assertFails(Kind.INVALID, () -> files.read("sub")).hasMessageEndingWith("it is a folder");
    assertFails(Kind.INVALID, () -> files.write(".", "")).hasMessageEndingWith("it is a folder");
    assertFails(Kind.INVALID, () -> files.list("a.txt")).hasMessageEndingWith("it is not a folder");
    assertFails(Kind.INVALID, () -> files.delete("sub")).hasMessageEndingWith("not empty");
    assertFails(Kind.INVALID, () -> files.read(""));
    assertFails(Kind.INVALID, () -> files.read("a\0b")).hasMessageContaining("a\\u{0}b");
    assertFails(Kind.NOT_FOUND, () -> files.read("a.txt/b")).hasMessageNotContaining(host);
    assertFails(Kind.IO, () -> files.write("x".repeat(1000), "")).hasMessageNotContaining(host);
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("a.txt", "sub");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void neverOpensAPipe() throws Exception {
    assumeTrue(
        new ProcessBuilder("mkfifo", root.resolve("pipe").toString()).start().waitFor() == 0);
    assertFails(Kind.INVALID, () -> files.read("pipe")).hasMessageEndingWith("not a regular file");
    assertFails(Kind.INVALID, () -> files.write("pipe", "a"));
    assertFails(Kind.INVALID, () -> files.list("pipe"));
  }

  @Test
  void aFailedWriteLeavesTheOldFileWhole() {
    assertFails(Kind.TOO_LARGE, () -> files.withMaxFileSize(4).write("a.txt", "ééé"));
    assertFails(Kind.TOO_LARGE, () -> files.withQuota(1).write("a.txt", "x".repeat(5000)));
    assertFails(Kind.INVALID, () -> files.write("a.txt", "half a pair: \ud83d"));
    Thread.currentThread().interrupt();
    Throwable cancelled = catchThrowable(() -> files.write("a.txt", "new"));
    assertThat(Thread.interrupted()).isTrue();
    assertFails(
        Kind.CANCELLED,
        () -> {
          throw cancelled;
        });
    assertThat(root.resolve("a.txt")).hasContent("old");
    assertThat(root.toFile().list()).containsExactlyInAnyOrder("a.txt", "sub");
  }

  @Test
  void aReaderSeesOneVersionOrTheOther() throws Exception {
    List<String> versions = List.of("old", "a".repeat(100_000), "b".repeat(200_000));
    CompletableFuture<?> writer =
        Flux.range(0, 20)
            .concatMap(
                i ->
                    Mono.fromCallable(
                        () -> {
                          files.write("a.txt", versions.get(i % 3));
                          return i;
                        }))
            .subscribeOn(Schedulers.boundedElastic())
            .then()
            .toFuture();
    do {
      assertThat(versions.contains(files.read("a.txt"))).isTrue();
      assertThat(files.list(".")).containsExactly("a.txt", "sub");
    } while (!writer.isDone());
    writer.get();
  }

  @Test
  void aReplacedFileKeepsItsPermissions() throws IOException {
    var mode = PosixFilePermissions.fromString("rwx------");
    Files.setPosixFilePermissions(root.resolve("a.txt"), mode);
    files.write("a.txt", "new");
    assertThat(Files.getPosixFilePermissions(root.resolve("a.txt"))).isEqualTo(mode);
  }

  @Test
  void theQuotaCountsGrowth() throws IOException {
    RootedFileSystem small = files.withQuota(10_000);
    for (int i = 0; i < 3; i++) {
      small.write("big", "x".repeat(10_000));
    }
    assertFails(Kind.TOO_LARGE, () -> small.write("empty", ""))
        .hasMessageContaining("quota of 10000 bytes");
    small.delete("big");
    assertFails(Kind.NOT_FOUND, () -> small.write("none/big", "x".repeat(10_000)));
    small.write("one", "");
    small.write("two", "");
    assertFails(Kind.TOO_LARGE, () -> small.write("three", ""));
  }

  @Test
  void boundsWhatIsRead() throws IOException {
    assertThat(files.withMaxFileSize(3).read("a.txt")).isEqualTo("old");
    assertFails(Kind.TOO_LARGE, () -> files.withMaxFileSize(2).readBytes("a.txt"));
    assertFails(Kind.TOO_LARGE, () -> files.withMaxFileSize(7).list("."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void honoursAByteOrderMark(String charset) throws IOException {
    files.writeBytes("text", "\ufeffné 😀".getBytes(Charset.forName(charset)));
    assertThat(files.read("text")).isEqualTo("né 😀");
  }

  @Test
  void namesBadEncoding() throws IOException {
    files.writeBytes("latin", "one\r\ncafé!".getBytes(StandardCharsets.ISO_8859_1));
    assertFails(Kind.INVALID, () -> files.read("latin"))
        .hasMessageStartingWith("latin:2:4: the byte 0xE9")
        .hasMessageContaining("Windows-1252");
    files.writeBytes("wide", "one".getBytes(StandardCharsets.UTF_16LE));
    assertFails(Kind.INVALID, () -> files.read("wide")).hasMessageContaining("UTF-16");
  }
}
