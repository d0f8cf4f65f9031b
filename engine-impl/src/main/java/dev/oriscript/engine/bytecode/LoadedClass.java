package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.runtime.Closure;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** A hidden class that has been defined and initialized. */
final class LoadedClass {
  /** Where in its class data the class of a function leaves an instance of itself. */
  static final int INSTANCE = 0;

  private final MethodHandles.Lookup lookup;
  private final Object[] data;

  /** Defines it without a strong link from its loader, so that it can unload by itself. */
  LoadedClass(byte[] classFile, Object[] data) {
    this.data = data;
    try {
      this.lookup = MethodHandles.lookup().defineHiddenClassWithClassData(classFile, data, true);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  Closure instance() {
    return (Closure) data[INSTANCE];
  }

  MethodHandle method(String name, MethodType type) {
    try {
      return lookup.findStatic(lookup.lookupClass(), name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
