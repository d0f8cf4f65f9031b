package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Closure;
import java.lang.invoke.MethodHandle;

/** A function's hidden class, and the ways into it. */
public final class CompiledFunction {
  private final Header header;
  private final LoadedClass loaded;

  CompiledFunction(Header header, LoadedClass loaded) {
    this.header = header;
    this.loaded = loaded;
  }

  /** The function as a value. Bind it if it has captures. */
  public Closure value() {
    return loaded.instance();
  }

  /** False if it has so many parameters and captures that only {@link #value()} can call it. */
  public boolean hasTypedEntries() {
    return !header.packed();
  }

  /** Of type {@link Signatures#entry}. It throws only failures. */
  public MethodHandle entry() {
    return loaded.method(EntryWriter.ENTER, Signatures.entry(function()));
  }

  /** Of type {@link Signatures#body}. */
  public MethodHandle body() {
    return loaded.method(MethodWriter.BODY, Signatures.body(function()));
  }

  /** Of type {@link Signatures#maker}. */
  public MethodHandle maker() {
    return loaded.method(EntryWriter.MAKE, Signatures.maker(function()));
  }

  private IrFunction function() {
    return header.function();
  }
}
