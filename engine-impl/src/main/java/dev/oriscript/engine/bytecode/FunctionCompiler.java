package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.FrameLayout;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.source.LargeStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one function, or loops of it, to hidden classes. Not thread-safe.
 *
 * <p>{@link Narrowing} first bounds the operands of each node. A body that is too long for one
 * method is then cut into {@link Region}s, each with a class of its own, so that no bound of a
 * class file is ever reached. A hot loop is a region whose parent runs on closures.
 */
public final class FunctionCompiler {
  /** The levels that may be compiled on the caller's stack. */
  private static final int SHALLOW = 64;

  /** How far {@link CodeSize} may overestimate, so that writing one method is worth a try. */
  private static final int PESSIMISM = 4;

  private final IrFunction function;
  private final Callees callees;
  private final Bounds bounds;
  private @Nullable FrameLayout layout;
  private @Nullable Map<Variable, Integer> uses;

  public FunctionCompiler(IrFunction function, Callees callees, Bounds bounds) {
    this.function = function;
    this.callees = callees;
    this.bounds = bounds;
  }

  public CompiledFunction compile() {
    return withStack(this::compileFunction);
  }

  /** Compiles a loop of the function, for frames that are laid out by {@link FrameLayout}. */
  public LoopMethod compile(Ir.Loop loop) {
    return withStack(() -> compileLoop(loop));
  }

  private <T> T withStack(Supplier<T> work) {
    return IrWalk.isDeeperThan(function.body(), SHALLOW) ? LargeStack.ensure(work) : work.get();
  }

  private CompiledFunction compileFunction() {
    Narrowing narrowing = new Narrowing(bounds, callees);
    Header header = narrowing.header(function);
    Ir body = narrowing.narrow(header.function().body());
    List<Variable> inputs = Signatures.inputs(header.function());
    return new CompiledFunction(header, generate(body, header, Sharing.ofFunction(inputs)));
  }

  private LoopMethod compileLoop(Ir.Loop loop) {
    if (layout == null) {
      layout = new FrameLayout(function);
    }
    Sharing sharing = Sharing.ofLoop(layout, carriedVariables(loop));
    Ir body = new Narrowing(bounds, callees).narrow(loop);
    LoadedClass loaded = generate(body, null, sharing);
    return new LoopMethod(
        loaded.method(MethodWriter.BODY, Signatures.region(Rep.VOID)),
        sharing.numbers(),
        sharing.references());
  }

  /** Defines the class for a function, or for a loop if there is no header. */
  private LoadedClass generate(Ir body, @Nullable Header header, Sharing sharing) {
    Rep result = header == null ? Rep.VOID : function.result();
    int estimate = CodeSize.ofTree(body);
    if (estimate <= PESSIMISM * bounds.methodBytes()) {
      Region whole = new Region(body, result, estimate);
      ClassDraft draft = write(whole, header, sharing, true);
      if (draft.bodyBytes() <= bounds.methodBytes()) {
        return draft.define();
      }
    }
    List<Region> parts = new ArrayList<>();
    Region root = new Splitter(bounds, parts).split(body, result);
    sharing.split(root, parts);
    for (Region part : parts) {
      LoadedClass loaded = write(part, null, sharing, false).define();
      part.link(loaded.method(MethodWriter.BODY, Signatures.region(part.result())));
    }
    return write(root, header, sharing, false).define();
  }

  /**
   * Writes a region's class.
   *
   * @param measured whether the caller checks the size, so that the estimate need not hold
   */
  private ClassDraft write(
      Region region, @Nullable Header header, Sharing sharing, boolean measured) {
    ClassDraft draft = new ClassDraft(function.name(), header != null);
    MethodWriter writer = new MethodWriter(draft, region, sharing, callees);
    if (header == null) {
      writer.writeRegion(measured);
    } else {
      writer.writeFunction(header.function());
      new EntryWriter(draft, header, region).write();
    }
    return draft;
  }

  /**
   * The loop's variables that the rest of the function uses, or that one pass leaves to the next.
   */
  private List<Variable> carriedVariables(Ir.Loop loop) {
    if (uses == null) {
      Map<Variable, Integer> all = new HashMap<>();
      Signatures.inputs(function).forEach(input -> all.put(input, 1));
      countUses(function.body(), all);
      uses = all;
    }
    Map<Variable, Integer> inside = new LinkedHashMap<>();
    countUses(loop, inside);
    Usage pass = new Usage(loop);
    List<Variable> carried = new ArrayList<>();
    for (Map.Entry<Variable, Integer> entry : inside.entrySet()) {
      Variable variable = entry.getKey();
      if (!entry.getValue().equals(uses.get(variable)) || pass.readsUnset(variable)) {
        carried.add(variable);
      }
    }
    return carried;
  }

  private static void countUses(Ir node, Map<Variable, Integer> counts) {
    if (node instanceof Ir.Get get) {
      counts.merge(get.variable(), 1, Integer::sum);
    } else if (node instanceof Ir.Set set) {
      counts.merge(set.variable(), 1, Integer::sum);
    } else if (node instanceof Ir.Try attempt) {
      counts.merge(attempt.caught(), 1, Integer::sum);
    }
    for (Ir child : IrWalk.children(node)) {
      countUses(child, counts);
    }
  }
}
