package dev.oriscript.spring;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Explanation;
import dev.oriscript.Script;
import java.util.Collections;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The application's view of the registry: a bean of its own, so that a test can replace it. */
final class RuleLookup implements Rules {
  private final RuleRegistry registry;

  RuleLookup(RuleRegistry registry) {
    this.registry = registry;
  }

  @Override
  public Set<String> names() {
    return registry.names(rule -> true);
  }

  @Override
  public Set<String> names(Class<?> type) {
    return registry.names(rule -> type.equals(rule.type));
  }

  @Override
  public <T> T get(String name, Class<T> type) {
    return serving(name).as(type);
  }

  @Override
  public <T, R extends @Nullable Object> Explanation<R> explain(
      String name, Class<T> type, Function<? super T, ? extends R> call) {
    return serving(name).plugin(type).explain(rule -> call.apply(type.cast(rule)));
  }

  @Override
  public Explanation<@Nullable Object> explain(
      String name, Map<String, ? extends @Nullable Object> inputs) {
    return serving(name).script().explain(inputs);
  }

  @Override
  public @Nullable Object run(String name, Map<String, ? extends @Nullable Object> inputs) {
    Rule rule = serving(name);
    Script<@Nullable Object> script = rule.script();
    return rule.observed("run", () -> script.run(inputs));
  }

  @Override
  public Mono<Object> runAsync(String name, Map<String, ? extends @Nullable Object> inputs) {
    Rule rule = serving(name);
    return rule.observed("run", rule.script().runAsync(inputs));
  }

  @Override
  public Map<String, String> reload() {
    Map<String, String> faults = new TreeMap<>();
    registry.reload().forEach((name, fault) -> faults.put(name, fault.render()));
    return Collections.unmodifiableMap(faults);
  }

  private Rule serving(String name) {
    Rule rule = registry.find(name);
    if (rule == null) {
      throw new NoSuchElementException("there is no rule `" + name + "`; the rules are " + names());
    }
    Rule.State state = rule.state();
    if (state.serving() == null) {
      throw new NoSuchElementException(
          "the rule `"
              + name
              + "` has no good version yet: "
              + requireNonNull(state.fault()).summary());
    }
    return rule;
  }
}
