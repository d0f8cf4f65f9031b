package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Site;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** What generated classes call to link themselves and to fail. Each has an array as class data. */
final class Links {
  /** The target of a call site, found when the site is first reached. */
  interface Target {
    MethodHandle find();
  }

  /** The position of one of {@code Math}'s exact operations, and its name in the panic. */
  record Exact(Site site, String operation) {}

  private Links() {}

  static Object[] data(MethodHandles.Lookup owner) throws IllegalAccessException {
    return MethodHandles.classData(owner, ConstantDescs.DEFAULT_NAME, Object[].class);
  }

  /** The bootstrap method of all call sites. The class data has the {@link Target} at the index. */
  static CallSite link(MethodHandles.Lookup owner, String name, MethodType type, int index)
      throws IllegalAccessException {
    return new ConstantCallSite(((Target) data(owner)[index]).find());
  }

  /** The failure for what was thrown at the {@link Site} or {@link Exact} with this index. */
  static Failure fail(Throwable thrown, int index, Object[] data) {
    if (data[index] instanceof Exact exact) {
      boolean overflow = thrown instanceof ArithmeticException;
      return Failure.at(overflow ? Arithmetic.overflow(exact.operation()) : thrown, exact.site());
    }
    return Failure.at(thrown, (Site) data[index]);
  }
}
