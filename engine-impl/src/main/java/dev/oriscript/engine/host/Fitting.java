package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Run;
import org.jspecify.annotations.Nullable;

/** A conversion whose failure can name the path to the part that does not fit. */
abstract class Fitting extends Conversion {
  /** What a struct, tuple or variant costs besides its fields. */
  static final int DATA_BYTES = 32;

  private final String typeName;

  Fitting(String typeName) {
    this.typeName = typeName;
  }

  /**
   * The value as one of this type: the same object, if it already is one.
   *
   * @throws Misfit if it is none
   */
  abstract Object fit(Run run, Object value, int depth);

  static Object fit(Conversion conversion, Run run, Object value, int depth) {
    if (!(conversion instanceof Fitting fitting)) {
      return conversion.convert(run, value);
    }
    return Depth.leavesStack(value, depth)
        ? Depth.deeper(run, () -> fitting.fit(run, value, depth))
        : fitting.fit(run, value, depth);
  }

  @Override
  public final String typeName() {
    return typeName;
  }

  @Override
  public final Object convert(Run run, Object value) {
    try {
      return fit(run, value, 0);
    } catch (Misfit misfit) {
      throw misfit.panic("the value");
    }
  }

  final Misfit misfit(Object found) {
    boolean option = found instanceof Data data && data.shape.declaration().equals("Option");
    return misfit(found, option ? "take the value out of the `Option` with `??`." : null);
  }

  final Misfit misfit(Object found, @Nullable String help) {
    return new Misfit(Descriptions.article(typeName), found, help);
  }

  @Override
  public final String toString() {
    return typeName;
  }
}
