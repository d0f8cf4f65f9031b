package dev.oriscript.spring;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Keeps the rules in step with their sources. Calls take no lock; reloads take this object's. */
final class RuleRegistry {
  private static final Log LOG = LogFactory.getLog(Rules.class);

  private final Ori ori;
  private final RuleInterfaces interfaces;
  private final Sources sources;
  private final Map<String, Rule> rules = new ConcurrentSkipListMap<>();
  private final List<RuleListener> listeners = new CopyOnWriteArrayList<>();
  private volatile Sources.Snapshot taken;

  /** What the latest poll saw, and when it was first seen. */
  private Sources.Snapshot seen;

  private long seenSince;

  /**
   * Loads all rules.
   *
   * @throws StartupException with the faults of all that have any
   */
  RuleRegistry(Ori ori, RuleInterfaces interfaces, List<Location> locations) {
    this.ori = ori;
    this.interfaces = interfaces;
    this.sources = new Sources(locations);
    this.taken = sources.read();
    this.seen = taken;
    if (!taken.failures().isEmpty()) {
      throw new StartupException(
          "Ori rules cannot be loaded:\n\n" + String.join("\n", taken.failures().values()),
          "Mend the source. In ori.locations, write `optional:` before a folder that may be missing.",
          null);
    }
    sources.taken(taken);
    update(taken.files());
    Map<String, Fault> faults = faults();
    if (!faults.isEmpty()) {
      throw refusal(faults);
    }
    rules.values().forEach(RuleRegistry::logWarnings);
    LOG.info("Loaded " + rules.size() + " Ori rule(s) from " + places());
  }

  private StartupException refusal(Map<String, Fault> faults) {
    // A faulty module is found by each rule that imports it.
    Set<String> details = new LinkedHashSet<>();
    faults.values().forEach(fault -> details.addAll(fault.details()));
    boolean lacksGrant = faults.values().stream().anyMatch(Fault::lacksGrant);
    return new StartupException(
        "These Ori rules are faulty: "
            + String.join(", ", faults.keySet())
            + "\n\n"
            + String.join("\n\n", details),
        "Correct them. Rules are read from "
            + places()
            + "."
            + (lacksGrant
                ? " A capability is granted by a property of ori.grants, or by a bean that implements it."
                : ""),
        null);
  }

  private String places() {
    List<String> names = sources.names();
    return names.isEmpty()
        ? "ori.locations (by default classpath:ori/), where no folder exists"
        : String.join(", ", names);
  }

  /** Takes a change once the files have stood still for the quiet period. */
  synchronized void poll(Duration quietPeriod, LongSupplier nanoTime) {
    // Only the time between two readings that agree is known to have been quiet.
    long start = nanoTime.getAsLong();
    Sources.Snapshot now = sources.read();
    if (!now.equals(seen)) {
      seen = now;
      seenSince = nanoTime.getAsLong();
    } else if (Duration.ofNanos(start - seenSince).compareTo(quietPeriod) >= 0) {
      take(now);
    }
  }

  /** Takes the files as they are now, and gives what is wrong. */
  synchronized Map<String, Fault> reload() {
    seen = sources.read();
    take(seen);
    return faults();
  }

  private void take(Sources.Snapshot next) {
    Sources.Snapshot before = taken;
    if (next.equals(before)) {
      return;
    }
    taken = next;
    sources.taken(next);
    for (String source : sources.names()) {
      String failure = next.failures().get(source);
      if (failure != null && !failure.equals(before.failures().get(source))) {
        LOG.error(failure + ". Its Ori rules go on serving as they were.");
      } else if (failure == null && before.failures().containsKey(source)) {
        LOG.info("Ori rules are read from " + source + " again");
      }
    }
    update(next.files()).forEach(this::report);
  }

  /** Gives the rules whose files have changed. */
  private List<Rule> update(Map<String, ScriptFile> files) {
    List<Rule> changed = new ArrayList<>();
    // A file that has never served may by now be gone, or have turned out to be a module.
    Map<String, Rule> earlier = new HashMap<>(rules);
    Set<String> wanted = new TreeSet<>(interfaces.required());
    wanted.addAll(names(rule -> true));
    List<String> doubtful = new ArrayList<>();
    files.forEach(
        (fileName, file) -> {
          String name = fileName.substring(0, fileName.length() - ScriptFile.EXTENSION.length());
          if (wanted.contains(name) || isAside(fileName)) {
            return;
          }
          Outline outline = interfaces.typeOf(name) != null ? Outline.SCRIPT : Outline.of(file);
          if (outline == Outline.SCRIPT) {
            wanted.add(name);
          } else if (outline != Outline.MODULE) {
            doubtful.add(name);
          }
        });
    Set<String> imported = new HashSet<>();
    Consumer<String> load =
        name -> {
          Rule rule = earlier.remove(name);
          rule = rule != null ? rule : new Rule(name, interfaces.typeOf(name), listeners);
          if (rule.update(ori, files)) {
            changed.add(rule);
          }
          rules.put(name, rule);
          imported.addAll(rule.state().files().keySet());
        };
    wanted.forEach(load);
    // An empty or broken file that a rule imports is that rule's fault, and no rule of its own.
    doubtful.removeIf(name -> imported.contains(name + ScriptFile.EXTENSION));
    doubtful.forEach(load);
    rules.keySet().removeAll(earlier.keySet());
    return changed;
  }

  /** Tests and signature files lie beside rules, and are none. */
  private static boolean isAside(String fileName) {
    return fileName.endsWith(".test.ori")
        || fileName.endsWith(".sig.ori")
        || ("/" + fileName).contains("/_test/");
  }

  private void report(Rule rule) {
    Rule.State state = rule.state();
    Fault fault = state.fault();
    if (fault == null) {
      LOG.info("The Ori rule `" + rule.name + "` serves version " + state.number());
      logWarnings(rule);
    } else {
      String outcome =
          state.serving() == null
              ? "loaded"
              : "reloaded; version " + state.number() + " goes on serving";
      LOG.error("The Ori rule `" + rule.name + "` was not " + outcome + ":\n" + fault.render());
    }
    listeners.forEach(listener -> listener.reloaded(rule.name, fault == null));
  }

  private static void logWarnings(Rule rule) {
    for (Diagnostic warning : requireNonNull(rule.state().serving()).warnings()) {
      LOG.warn("In the Ori rule `" + rule.name + "`:\n" + warning.render());
    }
  }

  /** What is wrong now, by the name of the rule or source. */
  Map<String, Fault> faults() {
    Map<String, Fault> faults = new TreeMap<>();
    taken.failures().forEach((source, message) -> faults.put(source, Fault.of(message)));
    for (Rule rule : rules.values()) {
      Fault fault = rule.state().fault();
      if (fault != null) {
        faults.put(rule.name, fault);
      }
    }
    return faults;
  }

  /** All rules by name, those that have never had a good version included. */
  List<Rule> all() {
    return List.copyOf(rules.values());
  }

  List<String> sourceNames() {
    return sources.names();
  }

  void listen(RuleListener listener) {
    listeners.add(listener);
  }

  @Nullable Rule find(String name) {
    return rules.get(name);
  }

  /** The sorted names of the serving rules that pass a test. */
  Set<String> names(Predicate<Rule> test) {
    Set<String> names = new TreeSet<>();
    for (Rule rule : rules.values()) {
      if (rule.state().serving() != null && test.test(rule)) {
        names.add(rule.name);
      }
    }
    return Collections.unmodifiableSet(names);
  }
}
