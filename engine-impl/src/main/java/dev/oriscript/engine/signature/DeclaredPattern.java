package dev.oriscript.engine.signature;

import dev.oriscript.capability.Cache;
import dev.oriscript.capability.Clock;
import dev.oriscript.capability.Env;
import dev.oriscript.capability.FileSystem;
import dev.oriscript.capability.Http;
import dev.oriscript.capability.Logger;
import dev.oriscript.capability.Random;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.pattern.AsyncPattern;
import dev.oriscript.pattern.FunctionPattern;
import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternCall;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** A pattern as a signature file declares it. Calls of it can be checked, but not run. */
abstract class DeclaredPattern implements PatternDefinition {
  private static final List<Class<?>> STANDARD =
      List.of(
          Http.class,
          FileSystem.class,
          Clock.class,
          Random.class,
          Cache.class,
          Logger.class,
          Env.class);

  private final Node node;
  private final Set<Class<?>> capabilities;

  private DeclaredPattern(Node node, Set<Class<?>> capabilities) {
    this.node = node;
    this.capabilities = capabilities;
  }

  /**
   * Reads a declaration.
   *
   * @param own the host's capabilities
   * @throws IllegalArgumentException if its shape or one of its capabilities is unknown
   */
  static PatternDefinition of(Node node, Map<String, Class<?>> own) {
    Map<String, Class<?>> known = new HashMap<>(own);
    STANDARD.forEach(type -> known.putIfAbsent(type.getSimpleName(), type));
    Set<Class<?>> needs = new LinkedHashSet<>();
    for (Node use : node.get(NodeKind.USES).nodes()) {
      Class<?> capability = known.get(use.name());
      if (capability == null) {
        throw new IllegalArgumentException("there is no capability `" + use.name() + "`");
      }
      needs.add(capability);
    }
    return switch (String.join(",", Marks.strings(node, "pattern"))) {
      case "stage" -> new Stage(node, needs);
      case "function" -> new Plain(node, needs);
      case "async" -> new Waiting(node, needs);
      default ->
          throw new IllegalArgumentException(
              "`#pattern` takes \"stage\", \"function\" or \"async\"");
    };
  }

  @Override
  public String name() {
    return node.name();
  }

  @Override
  public List<PatternArgument> arguments() {
    List<String> lazy = Marks.strings(node, "lazy");
    List<PatternArgument> arguments = new ArrayList<>();
    for (Node parameter : Marks.parameters(node)) {
      String name = Marks.nameOf(parameter);
      String type = Marks.typeOf(parameter).span().text();
      PatternArgument argument =
          lazy.contains(name)
              ? PatternArgument.lazy(name, type)
              : PatternArgument.eager(name, type);
      Node otherwise = parameter.find(NodeKind.DEFAULT);
      arguments.add(
          otherwise == null ? argument : argument.withDefault(otherwise.last().span().text()));
    }
    return arguments;
  }

  @Override
  public String resultType() {
    return Marks.result(node).span().text();
  }

  @Override
  public List<String> typeParameters() {
    return node.get(NodeKind.GENERICS).nodes().stream().map(each -> each.span().text()).toList();
  }

  @Override
  public Set<Class<?>> capabilities() {
    return capabilities;
  }

  UnsupportedOperationException absent() {
    return new UnsupportedOperationException("only the host can run `" + name() + "`");
  }

  private static final class Stage extends DeclaredPattern implements StagePattern {
    Stage(Node node, Set<Class<?>> capabilities) {
      super(node, capabilities);
    }

    @Override
    public Function<StagePattern.Element, Action> start(PatternCall call) {
      throw absent();
    }
  }

  private static final class Plain extends DeclaredPattern implements FunctionPattern {
    Plain(Node node, Set<Class<?>> capabilities) {
      super(node, capabilities);
    }

    @Override
    public Object evaluate(PatternCall call) {
      throw absent();
    }
  }

  private static final class Waiting extends DeclaredPattern implements AsyncPattern {
    Waiting(Node node, Set<Class<?>> capabilities) {
      super(node, capabilities);
    }

    @Override
    public Mono<?> evaluate(AsyncPattern.Call call) {
      throw absent();
    }
  }
}
