package dev.oriscript.engine.tier;

import dev.oriscript.engine.bytecode.Callees;
import dev.oriscript.engine.bytecode.CompiledFunction;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Closure;
import java.lang.invoke.MethodHandle;

/** Links bytecode to other functions. What hot code reaches is taken to be hot, and is compiled. */
final class ProgramCallees implements Callees {
  private final Linker linker;

  ProgramCallees(Linker linker) {
    this.linker = linker;
  }

  @Override
  public MethodHandle body(IrFunction function) {
    CompiledFunction compiled = linker.linked(function).compile();
    return compiled == null ? BoxedHandles.body(function, value(function)) : compiled.body();
  }

  @Override
  public MethodHandle maker(IrFunction function) {
    CompiledFunction compiled = linker.linked(function).compile();
    return compiled == null ? BoxedHandles.maker(function, value(function)) : compiled.maker();
  }

  @Override
  public Closure value(IrFunction function) {
    return linker.linked(function).closures().value();
  }
}
