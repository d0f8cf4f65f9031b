package dev.oriscript.engine.patterns;

import static dev.oriscript.pattern.PatternArgument.eager;
import static dev.oriscript.pattern.PatternArgument.lazy;

import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternCall;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import dev.oriscript.pattern.StagePattern.Action;
import dev.oriscript.pattern.StagePattern.Element;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The built-in patterns in the terms of the public interface, as a host's {@code canFuse} meets
 * them. The engine has its own lowering for each. Those that are stages are also defined here in
 * full, and tests hold the lowering to that definition.
 */
public final class BuiltInPatterns {
  private static final PatternArgument OVER = eager("over", "[T]");
  private static final PatternArgument PREDICATE = eager("predicate", "(T) -> bool");
  private static final PatternArgument COUNT = eager("count", "int");
  private static final PatternArgument OP = lazy("op", "Result<T, E>");
  private static final PatternArgument TASKS = lazy("tasks", "[Result<T, E>]");
  private static final PatternArgument BOUND =
      eager("max_concurrent", "Option<int>").withDefault("None");
  private static final PatternArgument TIMEOUT =
      eager("timeout", "Option<Duration>").withDefault("None");

  private static final List<PatternDefinition> ALL =
      List.of(
          new Stage(
              "map",
              "[U]",
              call -> element -> Action.replace(element.get("transform")),
              eager("transform", "(T) -> U")),
          new Stage(
              "filter",
              "[T]",
              call ->
                  element -> element.get("predicate", Boolean.class) ? Action.KEEP : Action.DROP,
              PREDICATE),
          new Stage("take", "[T]", call -> counting(call, Action.KEEP, Action.STOP), COUNT),
          new Stage("skip", "[T]", call -> counting(call, Action.DROP, Action.KEEP), COUNT),
          new Described("fold", "U", OVER, eager("initial", "U"), eager("op", "(U, T) -> U")),
          new Described("find", "Option<T>", OVER, PREDICATE),
          new Described("any", "bool", OVER, PREDICATE),
          new Described("all", "bool", OVER, PREDICATE),
          new Described("collect", "[T]", OVER),
          new Described("sort_by", "[T]", OVER, eager("key", "(T) -> U")),
          new Described(
              "recurse",
              "T",
              eager("condition", "bool"),
              lazy("base", "T"),
              lazy("step", "T"),
              eager("memo", "bool").withDefault("false"),
              eager("parallel", "bool").withDefault("false")),
          new Described("catch", "Result<T, str>", lazy("expr", "T")),
          new Described(
              "with",
              "U",
              eager("acquire", "T"),
              eager("action", "(T) -> U"),
              eager("release", "(T) -> void").withDefault("_ -> ()")),
          new Described(
              "validate", "Result<T, [str]>", lazy("rules", "[bool]"), lazy("value", "T")),
          new Described("parallel", "[Result<T, E>]", TASKS, BOUND, TIMEOUT),
          new Described("spawn", "void", TASKS, BOUND),
          new Described("timeout", "Result<T, E>", OP, eager("after", "Duration")),
          new Described(
              "nursery",
              "[Result<T, E>]",
              eager("body", "(Nursery<T, E>) -> void"),
              eager("on_error", "NurseryErrorMode").withDefault("CollectAll"),
              TIMEOUT,
              BOUND),
          new Described(
              "retry",
              "Result<T, E>",
              OP,
              eager("attempts", "int").withDefault("3"),
              eager("backoff", "BackoffStrategy").withDefault("exponential()"),
              TIMEOUT),
          new Described(
              "cache",
              "T",
              eager("key", "U"),
              lazy("op", "T"),
              eager("ttl", "Duration").withDefault("5m")));

  private BuiltInPatterns() {}

  public static List<PatternDefinition> all() {
    return ALL;
  }

  public static PatternDefinition named(String name) {
    return ALL.stream().filter(pattern -> pattern.name().equals(name)).findFirst().orElseThrow();
  }

  private static Function<Element, Action> counting(PatternCall call, Action first, Action rest) {
    long[] left = {call.get("count", Long.class)};
    return element -> left[0]-- > 0 ? first : rest;
  }

  private static class Described implements PatternDefinition {
    private final String name;
    private final String result;
    private final List<PatternArgument> arguments;

    Described(String name, String result, PatternArgument... arguments) {
      this.name = name;
      this.result = result;
      this.arguments = List.of(arguments);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<PatternArgument> arguments() {
      return arguments;
    }

    @Override
    public String resultType() {
      return result;
    }

    @Override
    public List<String> typeParameters() {
      String types = result + arguments.stream().map(PatternArgument::type).toList();
      return Stream.of("T", "U", "E")
          .filter(letter -> types.matches(".*\\b" + letter + "\\b.*"))
          .toList();
    }
  }

  private static final class Stage extends Described implements StagePattern {
    private final Function<PatternCall, Function<Element, Action>> start;

    Stage(
        String name,
        String result,
        Function<PatternCall, Function<Element, Action>> start,
        PatternArgument argument) {
      super(name, result, OVER, argument);
      this.start = start;
    }

    @Override
    public Function<Element, Action> start(PatternCall call) {
      return start.apply(call);
    }

    @Override
    public boolean canFuse(PatternDefinition next) {
      return true;
    }
  }
}
