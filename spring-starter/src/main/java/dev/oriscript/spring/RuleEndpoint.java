package dev.oriscript.spring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** Lists the rules. It changes nothing, and shows no source. */
@Endpoint(id = "ori")
class RuleEndpoint {
  private final RuleRegistry registry;

  RuleEndpoint(RuleRegistry registry) {
    this.registry = registry;
  }

  @ReadOperation
  public Map<String, Object> rules() {
    Map<String, Fault> faults = registry.faults();
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("rules", registry.all().stream().map(RuleEndpoint::describe).toList());
    all.put(
        "sources",
        registry.sourceNames().stream().map(name -> describe(name, faults.get(name))).toList());
    return all;
  }

  private static Map<String, Object> describe(Rule rule) {
    Rule.State state = rule.state();
    Version serving = state.serving();
    Map<String, Object> facts = describe(rule.name, state.fault());
    facts.put("state", serving == null ? "FAULTY" : state.fault() == null ? "CURRENT" : "STALE");
    if (rule.type != null) {
      facts.put("interface", rule.type.getName());
    }
    if (serving != null) {
      facts.put("version", state.number());
      facts.put("since", String.valueOf(state.since()));
      facts.put("capabilities", List.copyOf(serving.capabilities()));
      facts.put(
          "warnings",
          serving.warnings().stream()
              .map(each -> each.position() + ": " + each.message())
              .toList());
    }
    return facts;
  }

  private static Map<String, Object> describe(String name, @Nullable Fault fault) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("name", name);
    if (fault != null) {
      facts.put("fault", fault.summary());
    }
    return facts;
  }
}
