package dev.oriscript.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  private static final String REGENERATE = "ori.reference.regenerate";

  @Test
  void everyPublicDeclarationHasADocComment() {
    List<Item> items =
        LibraryFiles.chapters().stream().flatMap(chapter -> chapter.items().stream()).toList();

    assertThat(items)
        .extracting(Item::qualifiedName)
        .contains("print", "str.trim", "Date.year", "pi");
    assertThat(items.stream().filter(item -> item.doc().isEmpty()).map(Item::qualifiedName))
        .isEmpty();
  }

  @Test
  void theIndexAndThePageAreCurrent() throws IOException {
    List<Chapter> chapters = LibraryFiles.chapters();

    assertCurrent(
        LibraryFiles.FOLDER.resolve("index.txt"), String.join("\n", LibraryFiles.names()) + "\n");
    assertCurrent(Path.of("../docs/library.md"), ReferencePage.markdown(chapters));
    if (!Boolean.getBoolean(REGENERATE)) {
      assertThat(Reference.chapters()).isEqualTo(chapters);
    }
  }

  @Test
  void thePageOnErrorsIsCurrent() throws IOException {
    assertCurrent(Path.of("../docs/errors.md"), Topic.page());
  }

  private static void assertCurrent(Path file, String expected) throws IOException {
    if (Boolean.getBoolean(REGENERATE)) {
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file).replace("\r\n", "\n"))
        .withFailMessage(
            "%s is stale. Regenerate it with: mvn -pl engine-impl -am test -Dtest=ReferenceTest"
                + " -Dsurefire.failIfNoSpecifiedTests=false -D%s=true",
            file.getFileName(), REGENERATE)
        .isEqualTo(expected);
  }

  @Test
  void aChapterHasWhatIsPublic() {
    Chapter chapter =
        Chapter.read(
            "std/shop/cart",
            """
            // Carts.

            // A cart.
            pub type Cart<T> = {
                // Not in the signature.
                items: [T],
            }

            type Secret = { n: int }

            impl Secret {
                @peek (self) -> int = self.n;
            }

            impl<T> Cart<T> {
                // How many
                // there are.
                // > {
                // >     true
                // > }
                // > 1 == 1
                #field
                #also(length)
                @size (self) -> int = self.items.len();

                #hidden
                @inner (self) -> int = 0;
            }

            // The limit.
            pub let $most: int = 9;

            // Pays.
            #alias(n: cents)
            pub @pay (
                cents: int,
            ) -> bool uses Http = true;

            @helper () -> int = 1;
            """);

    assertThat(chapter.module()).isEqualTo("std.shop.cart");
    assertThat(chapter.doc()).isEqualTo("Carts.");
    assertThat(chapter.items())
        .extracting(Item::signature)
        .containsExactly(
            "type Cart<T> = { items: [T] }",
            "size: int",
            "let $most: int",
            "@pay (cents: int) -> bool uses Http");
    assertThat(chapter.items().get(1))
        .isEqualTo(
            new Item(
                Item.Kind.FIELD,
                "Cart",
                "size",
                List.of("length"),
                "size: int",
                "How many\nthere are.",
                List.of("{\n    true\n}", "1 == 1")));
  }

  @Test
  void codeCannotBreakATable() {
    Chapter chapter = Chapter.read("prelude", "// Or.\n// > `a` == \"a\" || false\npub @f () = 1;");

    assertThat(chapter.doc()).isEmpty();
    assertThat(ReferencePage.markdown(List.of(chapter)))
        .contains("| `@f ()` | Or. | `` `a` == \"a\" \\|\\| false `` |\n");
  }
}
