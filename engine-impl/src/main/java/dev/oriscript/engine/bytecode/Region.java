package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.runtime.Rep;
import java.lang.invoke.MethodHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of a function that becomes one method. Its parent calls it with the {@code Frame}, which
 * holds the variables that they share, and the label if a jump leaves the region.
 */
final class Region {
  /** An interpreted frame without its variables. */
  private static final int FRAME_BYTES = 160;

  /** The frames of a method handle or a linked call site, until the JIT inlines them. */
  static final int LINK_BYTES = 320;

  private final Ir body;
  private final Rep result;
  private final int codeBytes;
  private final Usage usage;
  private final long stackBytes;
  private @Nullable MethodHandle method;

  Region(Ir body, Rep result, int codeBytes) {
    this.body = body;
    this.result = result;
    this.codeBytes = codeBytes;
    this.usage = new Usage(body);
    long deepestPart = 0;
    for (Region part : usage.regions()) {
      deepestPart = Math.max(deepestPart, LINK_BYTES + part.stackBytes);
    }
    // The share of the code stands for the operand stack, and for what compiled code spills.
    this.stackBytes = FRAME_BYTES + 16L * usage.variables().size() + codeBytes / 4 + deepestPart;
  }

  /** The region that a node calls, if it was made by {@link #call()}. */
  static @Nullable Region calledBy(Ir node) {
    return node instanceof Ir.Const constant && constant.value() instanceof Region region
        ? region
        : null;
  }

  /** What stands for it in its parent: a leaf, so that passes do not look inside. */
  Ir call() {
    return new Ir.Const(result, this);
  }

  Ir body() {
    return body;
  }

  Rep result() {
    return result;
  }

  /** The bound that {@link CodeSize} gives. */
  int codeBytes() {
    return codeBytes;
  }

  Usage usage() {
    return usage;
  }

  /** An estimate of the stack that it and the regions inside it take. */
  long stackBytes() {
    return stackBytes;
  }

  void link(MethodHandle compiled) {
    method = compiled;
  }

  MethodHandle method() {
    return Objects.requireNonNull(method, "a region is compiled before its parent");
  }
}
