package dev.oriscript.engine.signature;

import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.CompileFailure;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a script owes to its host: a value made of inputs, or the methods of an interface. */
final class Contract {
  static final Contract NONE = new Contract("", Map.of(), null, List.of(), false);

  /**
   * A method of the interface.
   *
   * @param named whether the host knows the names of the parameters
   * @param result null for anything
   */
  private record Owed(
      String name,
      boolean required,
      boolean named,
      Map<String, HostType> parameters,
      @Nullable HostType result) {

    /** The script's function for it, in either spelling. */
    @Nullable String functionIn(Compilation script) {
      return Callback.spellings(name).stream()
          .filter(spelling -> script.parametersOf(spelling) != null)
          .findFirst()
          .orElse(null);
    }
  }

  private final String owner;
  private final Map<String, HostType> inputs;
  private final @Nullable HostType result;
  private final List<Owed> methods;
  private final boolean shared;

  /** The method for which the script may be an expression. */
  private final @Nullable Owed sole;

  private Contract(
      String owner,
      Map<String, HostType> inputs,
      @Nullable HostType result,
      List<Owed> methods,
      boolean shared) {
    this.shared = shared;
    this.owner = owner;
    this.inputs = inputs;
    this.result = result;
    this.methods = methods;
    List<Owed> required = methods.stream().filter(Owed::required).toList();
    this.sole = required.size() == 1 ? required.get(0) : null;
  }

  static Contract of(Outline outline, StandIns classes, HostModel host)
      throws ReflectiveOperationException {
    Node trait = outline.implemented;
    if (trait == null) {
      HostType result =
          outline.result == null ? null : host.typeOf(classes.javaType(outline.result));
      return new Contract(
          "", typesOf(outline.inputs.values(), classes, host), result, List.of(), false);
    }
    List<Owed> methods = new ArrayList<>();
    for (Node method : trait.all(NodeKind.FUNCTION)) {
      HostType result = host.typeOf(classes.javaType(Marks.result(method)));
      methods.add(
          new Owed(
              method.name(),
              !Marks.has(method, "optional"),
              !Marks.has(method, "unnamed"),
              typesOf(Marks.parameters(method), classes, host),
              result == HostType.Simple.VOID || result == HostType.Simple.ANY ? null : result));
    }
    return new Contract(trait.name(), Map.of(), null, methods, false);
  }

  private static Map<String, HostType> typesOf(
      Collection<Node> parameters, StandIns classes, HostModel host)
      throws ReflectiveOperationException {
    Map<String, HostType> types = new LinkedHashMap<>();
    for (Node parameter : parameters) {
      types.put(Marks.nameOf(parameter), host.typeOf(classes.javaType(Marks.typeOf(parameter))));
    }
    return Collections.unmodifiableMap(types);
  }

  Contract shared() {
    return new Contract(owner, inputs, result, methods, true);
  }

  private boolean isModule(Environment environment, Source script) {
    if (!shared) {
      return false;
    }
    Set<String> called = new HashSet<>(Set.of("main"));
    methods.forEach(method -> called.addAll(Callback.spellings(method.name())));
    boolean declares = false;
    for (Node item : Parser.parse(script, environment.maxNesting()).root().nodes()) {
      if (item.is(NodeKind.STATEMENT)
          ? item.find(NodeKind.LET) == null
          : item.is(NodeKind.FUNCTION) && called.contains(item.name())) {
        return false;
      }
      declares |= !item.is(NodeKind.STATEMENT);
    }
    return declares;
  }

  Request request(Environment environment, Source script) {
    if (isModule(environment, script)) {
      return new Request(script, inputs, false, null, Definitions.NONE);
    }
    Request plain = new Request(script, inputs, false, result, Definitions.NONE);
    return sole == null || sole.functionIn(Compilation.of(environment, plain)) != null
        ? plain
        : new Request(
            script,
            sole.named() ? sole.parameters() : Map.of(),
            false,
            sole.result(),
            Definitions.NONE);
  }

  /** The problems of a checked script, with those of its fit to the interface. */
  List<Problem> problems(Environment environment, Source script, Compilation checked) {
    if (methods.isEmpty() || isModule(environment, script)) {
      return checked.problems();
    }
    Map<String, Problem> found = new LinkedHashMap<>();
    Consumer<Problem> add = problem -> found.putIfAbsent(problem.toString(), problem);
    checked.problems().forEach(add);
    for (Owed method : methods) {
      String function = method.functionIn(checked);
      if (function != null) {
        try {
          checked.call(function, List.copyOf(method.parameters().values()), method.result());
        } catch (CompileFailure e) {
          e.problems().forEach(add);
        }
      } else if (method.required()
          && (sole == null || onlyDeclares(environment, script, checked))) {
        add.accept(missing(method, script));
      }
    }
    return List.copyOf(found.values());
  }

  private static boolean onlyDeclares(Environment environment, Source script, Compilation checked) {
    return checked.hasDefinitions()
        && Parser.parse(script, environment.maxNesting()).root().find(NodeKind.STATEMENT) == null;
  }

  private Problem missing(Owed method, Source script) {
    return HostSignature.missingFunction(
        script, owner, method.name(), method.parameters().size(), sole != null);
  }
}
