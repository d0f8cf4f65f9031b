package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.check.Observer;
import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.TestCase;
import dev.oriscript.engine.types.Type;
import dev.oriscript.tooling.signature.SignatureFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One run of the checker over a document, and what it hears on the way. Of imported modules only
 * the declarations are checked, since each has a check of its own.
 */
final class Check implements Observer {
  private static final Logger LOG = Logger.getLogger(Check.class.getName());
  private static final int EVERYWHERE = -1;

  private final Workspace workspace;
  private final Modules modules;
  private final Document document;
  private Host host = Host.NONE;
  private List<TestCase> tests = List.of();
  private int focus = EVERYWHERE;
  private @Nullable Node focusedItem;
  private Set<String> passedOver = Set.of();

  final Map<Span, Referent> names = new HashMap<>();
  final Map<Span, Referent> labels = new HashMap<>();
  final Map<Span, Span> overridden = new HashMap<>();
  final Map<Span, Analysis.Call> calls = new HashMap<>();

  /** What could stand at the focus. */
  final List<Referent> candidates = new ArrayList<>();

  /** The innermost expression at the focus. */
  @Nullable Node expression;

  @Nullable Type expressionType;

  /** The drafts take the place of the workspace's documents of their names. */
  Check(Workspace workspace, Map<String, Document> drafts, Document document) {
    this.document = document;
    this.workspace = workspace;
    this.modules = new Modules(workspace, drafts);
  }

  Analysis whole() {
    List<Problem> problems = run();
    return new Analysis(document, this, problems, tests, modules.tried(), host);
  }

  private List<Problem> run() {
    try {
      return compile();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      LOG.log(Level.WARNING, "cannot check " + document.name(), e);
      List<Problem> problems = new ArrayList<>(document.tree().problems());
      problems.add(
          Problem.error(
              "", document.source().span(0, 0), "the checker failed on this script: " + e));
      return problems;
    }
  }

  /** The problems of a document but for those in the bodies of the named functions. */
  static List<Problem> without(Workspace workspace, Document document, Set<String> functions) {
    Check check = new Check(workspace, Map.of(), document);
    check.passedOver = functions;
    return check.run();
  }

  /** Checks only the function at an offset, of a text that may be a draft. */
  static Check at(Workspace workspace, Document document, int offset) {
    Check check = new Check(workspace, Map.of(document.name(), document), document);
    List<Node> around = document.around(offset);
    check.focus = offset;
    check.focusedItem = around.size() < 2 ? null : around.get(around.size() - 2);
    check.run();
    return check;
  }

  private List<Problem> compile() {
    Hosts hosts = workspace.hosts();
    host =
        isEditor() && passedOver.isEmpty()
            ? hosts.of(document, modules)
            : hosts.lastOf(document, modules);
    HostSignature signature = host.signature();
    if (SignatureFiles.isSignature(document.name())) {
      host.announce(document, this);
      return Generics.both(signature.problems(), document.tree().problems());
    }
    boolean faulty = !signature.problems().isEmpty();
    boolean freeInputs = host.isDescribed() ? faulty : workspace.settings().freeInputs();
    Environment environment = signature.environment(modules);
    Request request =
        new Request(document.source(), host.inputs(), freeInputs, host.result(), Definitions.NONE);
    Compilation compilation = Compilation.of(environment, request, this);
    tests = compilation.tests();
    if (faulty) {
      // Every use of the host would be an error, so only the syntax can be judged.
      Problem cause = signature.problems().get(0);
      Problem notice =
          Problem.warning(
                  cause.code(),
                  document.source().span(0, 0),
                  "only the syntax is checked, since the signature file has a mistake at "
                      + cause.span())
              .related(cause.span(), cause.message());
      return Generics.both(List.of(notice), document.tree().problems());
    }
    return isEditor() && signature.equals(hosts.beside(document.name()))
        ? signature.problemsOf(environment, request, compilation)
        : compilation.problems();
  }

  @Override
  public boolean isEditor() {
    return focus == EVERYWHERE;
  }

  @Override
  public @Nullable SyntaxTree treeOf(Source source) {
    workspace.checkpoint();
    Document known = source == document.source() ? document : modules.document(source.name());
    return known != null && known.source() == source ? known.tree() : null;
  }

  @Override
  public boolean skips(FunctionDef function) {
    workspace.checkpoint();
    if (focus == EVERYWHERE || function.span.source() != document.source()) {
      return function.span.source() != document.source() || passedOver.contains(function.name);
    }
    // A later clause of a function is another item, of the same name.
    return focusedItem == null
        || !(focusedItem.span().contains(function.span)
            || focusedItem.name().equals(function.name));
  }

  @Override
  public void expression(Node node, Expr expr) {
    if (focus != EVERYWHERE
        && isFocused(node.span())
        && (expression == null || expression.span().contains(node.span()))) {
      expression = node;
      expressionType = expr.type();
    }
  }

  @Override
  public void name(Span name, Referent referent) {
    workspace.checkpoint();
    record(names, name, referent);
  }

  @Override
  public void label(Span name, Referent referent) {
    record(labels, name, referent);
  }

  private void record(Map<Span, Referent> into, Span name, Referent referent) {
    if (name.source() == document.source() && passedOver.isEmpty()) {
      into.put(Trees.word(name), host.locate(referent));
    }
  }

  @Override
  public void overrides(Span own, Span declared) {
    overridden.put(Trees.word(own), Trees.word(declared));
  }

  @Override
  public void call(Span call, String callee, List<Referent> parameters) {
    if (call.source() == document.source()) {
      // A pattern such as `map(over:, transform:)` goes on to call a method, in the same place.
      calls.merge(
          call,
          new Analysis.Call(callee, parameters),
          (first, next) -> first.callee().startsWith("the pattern") ? first : next);
    }
  }

  @Override
  public boolean completes(Span name) {
    return focus != EVERYWHERE && isFocused(name);
  }

  @Override
  public void candidates(List<Referent> offered) {
    offered.forEach(each -> candidates.add(host.locate(each)));
  }

  private boolean isFocused(Span span) {
    return span.source() == document.source() && Trees.touches(span, focus);
  }
}
