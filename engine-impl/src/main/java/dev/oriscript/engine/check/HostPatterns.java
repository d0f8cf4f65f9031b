package dev.oriscript.engine.check;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.grants.Grants;
import dev.oriscript.engine.patterns.PatternSite;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.pattern.AsyncPattern;
import dev.oriscript.pattern.FunctionPattern;
import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the calls of the host's patterns. Each is declared as a function, from its definition. */
final class HostPatterns {
  private HostPatterns() {}

  static void validate(Environment environment, PatternDefinition pattern) {
    String name = pattern.name();
    Session session = new Session(environment, Map.of(), false, false);
    boolean async = pattern instanceof AsyncPattern;
    boolean stage = pattern instanceof StagePattern;
    if ((async ? 1 : 0) + (stage ? 1 : 0) + (pattern instanceof FunctionPattern ? 1 : 0) != 1) {
      throw refusal(pattern, "it must be one of StagePattern, FunctionPattern and AsyncPattern");
    } else if (Forms.isForm(name)
        || Library.preludeValue(name) != null
        || List.of("run", "try", "match", "loop", "for").contains(name)) {
      throw refusal(pattern, "something built in has that name");
    } else if (!name.matches("[a-z_][A-Za-z0-9_]*")) {
      throw refusal(
          pattern,
          "its name must start with a small letter, and hold only letters, digits and `_`");
    }
    FunctionDef function = declare(session, pattern);
    session.finish(() -> {});
    session.problems.stream()
        .filter(Problem::isError)
        .findFirst()
        .ifPresent(
            problem -> {
              throw refusal(
                  pattern, problem.message() + ", in `" + problem.span().source().text() + "`");
            });
    if (stage
        && (function.parameters.isEmpty()
            || Types.elementOf(function.parameters.get(0).type()) == null
            || Types.as(function.result, Types.LIST) == null)) {
      throw refusal(pattern, "the first argument and the result of a stage are lists");
    }
    for (int i = 0; i < function.parameters.size(); i++) {
      FunctionDef.Parameter parameter = function.parameters.get(i);
      if (!async
          && parameter.type() instanceof Type.Fun fun
          && !(stage
              && fun.uses().isEmpty()
              && fun.parameters()
                  .equals(
                      List.of(
                          requireNonNull(Types.elementOf(function.parameters.get(0).type())))))) {
        throw refusal(
            pattern,
            "`"
                + parameter.name()
                + "` is lazy, or a function of something other than a stage's element, which only an AsyncPattern can take");
      }
    }
  }

  private static IllegalArgumentException refusal(PatternDefinition pattern, String reason) {
    return new IllegalArgumentException(
        "cannot add the pattern `"
            + pattern.name()
            + "` ("
            + pattern.getClass().getName()
            + "): "
            + reason);
  }

  private static FunctionDef declare(Session session, PatternDefinition pattern) {
    StringJoiner parameters = new StringJoiner(", ");
    for (PatternArgument argument : pattern.arguments()) {
      String prefix = argument.isLazy() ? "() -> " : "";
      parameters.add(
          argument.name()
              + ": "
              + prefix
              + argument.type()
              + argument.defaultValue().map(value -> " = " + prefix + value).orElse(""));
    }
    String generics =
        pattern.typeParameters().isEmpty()
            ? ""
            : "<" + String.join(", ", pattern.typeParameters()) + ">";
    String text =
        "@"
            + pattern.name()
            + generics
            + " ("
            + parameters
            + ") -> "
            + pattern.resultType()
            + " = todo();";
    SyntaxTree tree =
        Parser.parse(Source.library(pattern.name(), text), session.environment.maxNesting());
    if (!tree.problems().isEmpty() || tree.root().nodes().size() != 1) {
      throw refusal(pattern, "`" + text + "` is no signature");
    }
    TypeScope scope = new TypeScope(session, new Namespace(false, null));
    FunctionDef function = new Signatures(scope).function(tree.root().nodes(), false);
    PatternSite site =
        new PatternSite(pattern, pattern.arguments().stream().map(PatternArgument::name).toList());
    if (pattern instanceof StagePattern) {
      function.stage = site;
    } else {
      function.completer = FunctionChecker.generated(scope, (b, locals) -> body(b, site, locals));
    }
    function.completed();
    return function;
  }

  private static Expr body(Body b, PatternSite site, List<Local> parameters) {
    Span span = b.function.span;
    boolean async = site.definition() instanceof AsyncPattern;
    Expr call =
        Exprs.call(
            async ? "patterns.PatternSite.evaluateLater" : "patterns.PatternSite.evaluate",
            Types.ANY,
            span,
            Exprs.opaque(site, span),
            new Expr.Construct(0, Exprs.gets(parameters, span), Types.ANY, span));
    return Coercions.coerce(b, async ? HostGrants.await(b, call, Types.ANY) : call, b.result);
  }

  static Expr call(
      Body b,
      PatternDefinition pattern,
      List<Argument> written,
      @Nullable Type expected,
      Span span) {
    FunctionDef function = b.session.patterns.get(pattern.name());
    if (function == null) {
      function = declare(b.session, pattern);
      b.session.patterns.put(pattern.name(), function);
    }
    Application application =
        new Application(
            b, "the pattern `" + pattern.name() + "`", function.parameters, written, span);
    if (!application.bind()) {
      return Argument.abandon(b, written, span);
    }
    List<Argument> arguments = new ArrayList<>(written);
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      int target = application.targetOf(i);
      if (pattern.arguments().get(target).isLazy()) {
        Node node = argument.node();
        arguments.set(
            i,
            argument.with(
                Lambdas.thunk(
                    b,
                    argument.span(),
                    new Type.Unknown(),
                    () -> node == null ? argument.infer(b, null) : TaskTypes.work(b, node, null))));
      } else if (target == 0 && pattern instanceof StagePattern) {
        arguments.set(i, argument.with(asList(b, argument.infer(b, null))));
      }
    }
    Methods.Found found = Methods.Found.plain(function);
    Supplier<Expr> check =
        () -> Calls.function(b, found, List.of(), arguments, false, expected, span);
    Expr call = pattern instanceof AsyncPattern ? Capabilities.withAsync(b, check) : check.get();
    Expr last =
        call instanceof Expr.Block block ? block.items().get(block.items().size() - 1) : call;
    if (last instanceof Expr.Call checked) {
      b.atEnd.add(() -> typeCheck(b, pattern, checked));
    }
    List<Expr> needs = new ArrayList<>();
    for (Class<?> type :
        pattern.capabilities().stream().sorted(Comparator.comparing(Class::getName)).toList()) {
      String name = Grants.nameOf(type);
      if (!b.topLevel && Capabilities.provision(b, name) == null) {
        Capabilities.undeclared(b, new Capability(name, null), span, function);
      }
      needs.add(new Expr.Need(name, false, span));
    }
    return Exprs.after(needs, call);
  }

  private static Expr asList(Body b, Expr value) {
    Expr source = Iteration.source(b, value);
    return Types.elementOf(source.type()) != null
        ? source
        : Methods.call(b, source, "to_list", value.span(), List.of(), null, value.span());
  }

  private static void typeCheck(Body b, PatternDefinition pattern, Expr.Call call) {
    Map<String, String> types = new LinkedHashMap<>();
    for (PatternArgument argument : pattern.arguments()) {
      Type type = Types.head(call.arguments().get(types.size()).type());
      if (Types.hasError(type)) {
        return;
      }
      types.put(
          argument.name(),
          Types.show(argument.isLazy() && type instanceof Type.Fun thunk ? thunk.result() : type));
    }
    pattern.typeCheck(types).ifPresent(complaint -> b.error("E2001", call.span(), complaint));
  }
}
