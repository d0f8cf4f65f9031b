package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.TestCase;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Enters one module's declarations in its namespace. No body is checked here. */
final class Declarations {
  private final Session session;
  private final Namespace names;
  private final Imports imports;

  /** The top-level statements, in order. */
  final List<Node> statements = new ArrayList<>();

  /** The top-level {@code let}s that functions can see. */
  final IdentityHashMap<Node, FunctionDef> constants = new IdentityHashMap<>();

  final List<TestCase> tests = new ArrayList<>();
  final List<Node> declarations = new ArrayList<>();

  /** The {@code @panic} function, which hears of a panic that ends the script. */
  @Nullable FunctionDef panicHandler;

  Declarations(Session session, Namespace names, Imports imports) {
    this.session = session;
    this.names = names;
    this.imports = imports;
  }

  /** Declares the items of a script, or of a module, which has no statements but {@code let}s. */
  void declare(List<Node> items, boolean script) {
    sort(items);
    if (script
        && declarations.isEmpty()
        && statements.stream().noneMatch(TopLevelLets::isConstFunction)) {
      return;
    }
    for (Node item : declarations) {
      switch (item.kind()) {
        case USE -> imports.use(item, names);
        case EXTENSION_USE -> imports.useExtensions(item, names);
        case EXTERN ->
            session.problems.add(
                Messages.notAvailable(
                    item.span(), "`extern`", "the host can offer Java code as a capability."));
        default -> {}
      }
    }
    TypeDeclarations types = new TypeDeclarations(session, names);
    types.declareNames(declarations);
    declareLets(script);
    types.declareContents();
    declareFunctions();
    new ImplDeclarations(session, names).declare(declarations);
    Unused.imports(session, names, items);
  }

  private void sort(List<Node> items) {
    for (Node item : items) {
      if (item.is(NodeKind.FILE_ATTRIBUTE)) {
        if (!Attributes.keeps(session, item)) {
          return;
        }
        continue;
      }
      Node inner = item.is(NodeKind.STATEMENT) ? item.last() : item;
      boolean kept = !item.is(NodeKind.ERROR);
      for (Node attribute : inner.nodes()) {
        kept &= !attribute.is(NodeKind.ATTRIBUTE) || Attributes.keeps(session, attribute);
      }
      if (kept) {
        (item.is(NodeKind.STATEMENT) || item.is(NodeKind.LET) ? statements : declarations)
            .add(inner);
      }
    }
  }

  private void declareLets(boolean script) {
    Set<Node> shared =
        script ? TopLevelLets.shared(statements, declarations) : Set.copyOf(statements);
    for (Node statement : List.copyOf(statements)) {
      Node binder = TopLevelLets.binder(statement);
      if (binder == null || !shared.contains(statement)) {
        if (script) {
          names.variables.addAll(TopLevelLets.boundBy(statement));
        } else if (!statement.is(NodeKind.ERROR)) {
          session
              .error(
                  "E2048",
                  statement.span(),
                  "an imported module can hold only declarations and constants")
              .help("write `let $name = ...`, or move this into a function.");
        }
        continue;
      }
      FunctionDef def = new Signatures(new TypeScope(session, names)).constant(statement, binder);
      enter(statement, def);
      if (def.constant) {
        constants.put(statement, def);
      } else {
        statements.remove(statement);
      }
    }
  }

  private void declareFunctions() {
    Map<String, List<Node>> clauses = new LinkedHashMap<>();
    for (Node item : declarations) {
      if (item.is(NodeKind.FUNCTION)
          && !item.name().isEmpty()
          && item.find(NodeKind.TESTS) == null) {
        clauses.computeIfAbsent(item.name(), name -> new ArrayList<>()).add(item);
      }
    }
    for (Node item : declarations) {
      if (!item.is(NodeKind.FUNCTION)) {
        continue;
      }
      boolean attached = item.find(NodeKind.TESTS) != null;
      boolean test = attached || isFreeTest(item);
      List<Node> all = clauses.getOrDefault(item.name(), List.of());
      boolean first = !all.isEmpty() && all.get(0).equals(item);
      if (!test && !first) {
        continue;
      }
      FunctionDef def =
          new Signatures(new TypeScope(session, names)).function(test ? List.of(item) : all, test);
      if (first
          && def.name.equals("panic")
          && item.get(NodeKind.PARAMETERS).span().text().contains("PanicInfo")
          && !session.library) {
        panicHandler = def;
      } else if (first) {
        enter(item, def);
      }
      if (test) {
        tests.add(
            new TestCase(
                item.name(),
                item.span(),
                Attributes.text(item, "skip"),
                Attributes.text(item, "fail"),
                Attributes.entries(item, "compile_fail", "message"),
                def));
      }
    }
  }

  private static boolean isFreeTest(Node function) {
    return Attributes.has(function, "compile_fail")
        || (function.name().startsWith("test_")
            && function.get(NodeKind.PARAMETERS).nodes().isEmpty());
  }

  private void enter(Node declaration, FunctionDef def) {
    for (String name : Generics.both(List.of(def.name), def.otherNames)) {
      if (names.values.put(name, def) instanceof FunctionDef earlier
          && earlier.span.source() == def.span.source()) {
        session.problems.add(Messages.declaredTwice(def.span, name, earlier.span));
      }
    }
    if (declaration.has("pub")) {
      names.exported.add(def.name);
    }
  }
}
