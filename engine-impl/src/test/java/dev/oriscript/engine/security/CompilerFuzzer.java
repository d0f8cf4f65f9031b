package dev.oriscript.engine.security;

import dev.oriscript.CompileException;
import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.TreePrinter;
import java.nio.charset.StandardCharsets;

/**
 * A Jazzer target for the parser, the checker and the lowering; see {@code docs/security.md}. It
 * compiles, and runs nothing.
 */
public final class CompilerFuzzer {
  private static final Ori ORI = Ori.builder().untrusted().tier(Tier.CLOSURES).build();

  private CompilerFuzzer() {}

  /** Fails unless the text prints back, and compiles or gets errors that are the script's own. */
  public static void fuzzerTestOneInput(byte[] data) {
    String text = new String(data, StandardCharsets.UTF_8);
    if (!TreePrinter.source(Parser.parse(Source.of("fuzz.ori", text), 128).root()).equals(text)) {
      throw new AssertionError("the tree does not print back");
    }
    try {
      ORI.script(text).input("order", Object.class).compile().warnings();
    } catch (CompileException e) {
      if (e.diagnostics().stream().anyMatch(found -> found.code().startsWith("E9"))) {
        throw new AssertionError("an internal error", e);
      }
    }
  }
}
