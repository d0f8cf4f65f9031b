package dev.oriscript.engine.tier;

import dev.oriscript.engine.bytecode.Bounds;
import dev.oriscript.engine.bytecode.CompiledFunction;
import dev.oriscript.engine.bytecode.FunctionCompiler;
import dev.oriscript.engine.bytecode.LoopMethod;
import dev.oriscript.engine.closures.ClosureFunction;
import dev.oriscript.engine.closures.Promoter;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One function of a program, and its move from closures to bytecode. The thread that finds it hot
 * compiles it, while the others go on with closures. Compiling one function never waits for
 * another, since calls are linked when they are first made.
 */
final class LinkedFunction implements Promoter {
  private final IrFunction function;
  private final Linker linker;
  private final ClosureFunction closures;
  private volatile boolean compiling;
  private volatile @Nullable CompiledFunction compiled;

  // These are guarded by this object.
  private @Nullable FunctionCompiler compiler;
  private @Nullable MutableCallSite entry;
  private boolean givenUp;

  LinkedFunction(IrFunction function, Linker linker) {
    this.function = function;
    this.linker = linker;
    this.closures = new ClosureFunction(function, this, linker.threshold(linker.tuning().calls()));
  }

  ClosureFunction closures() {
    return closures;
  }

  boolean isCompiled() {
    return compiled != null;
  }

  @Override
  public ClosureFunction callee(IrFunction other) {
    return linker.linked(other).closures;
  }

  @Override
  public int callThreshold() {
    return linker.threshold(linker.tuning().calls());
  }

  @Override
  public int passThreshold() {
    return linker.threshold(linker.tuning().passes());
  }

  @Override
  public void compileFunction() {
    if (linker.tier() == Tier.BYTECODE || !compiling) {
      compile();
    }
  }

  @Override
  public @Nullable CompiledLoop compileLoop(Ir.Loop loop) {
    LoopMethod method = compiling ? null : attempt(loops -> loops.compile(loop));
    return method == null ? null : method::run;
  }

  /** Compiles the function unless that is done. Gives null if it has to stay on closures. */
  synchronized @Nullable CompiledFunction compile() {
    CompiledFunction result = compiled;
    if (result == null) {
      result = attempt(FunctionCompiler::compile);
      if (result != null) {
        compiled = result;
        closures.replaceWith(result.value());
        retarget();
      }
    }
    return result;
  }

  synchronized MethodHandle entry() {
    MutableCallSite site = entry;
    if (site == null) {
      site = new MutableCallSite(BoxedHandles.entry(function, closures.value()));
      entry = site;
      retarget();
    }
    return site.dynamicInvoker();
  }

  /** A thread that sees the new target late still gets to the bytecode, through the old one. */
  private void retarget() {
    CompiledFunction result = compiled;
    if (entry != null && result != null && result.hasTypedEntries()) {
      entry.setTarget(result.entry());
    }
  }

  private synchronized <T> @Nullable T attempt(Function<FunctionCompiler, T> compilation) {
    if (givenUp) {
      return null;
    }
    compiling = true;
    try {
      if (compiler == null) {
        Bounds bounds = new Bounds(linker.tuning().methodBytes(), linker.tuning().operands());
        compiler = new FunctionCompiler(function, new ProgramCallees(linker), bounds);
      }
      return compilation.apply(compiler);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      if (!linker.mayStayOnClosures()) {
        throw e;
      }
      givenUp = !(e instanceof StackOverflowError);
      return null;
    } finally {
      compiling = false;
    }
  }
}
