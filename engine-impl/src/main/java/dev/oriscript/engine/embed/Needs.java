package dev.oriscript.engine.embed;

import dev.oriscript.CompileException;
import dev.oriscript.engine.grants.Grants;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.runtime.Provisions;
import dev.oriscript.engine.source.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The capabilities that a program reaches, and how a run gets them. Thread-safe. */
final class Needs {
  private final Settings settings;
  private final List<Program.Need> all;
  private final List<Program.Need> granted = new ArrayList<>(0);
  private final String cacheScope;

  Needs(Settings settings, Compiled script, List<Program.Need> needs) {
    this.settings = settings;
    this.all = needs;
    boolean caches = false;
    for (Program.Need need : needs) {
      caches |= need.name().equals("Cache");
      if (!need.name().equals("Print") && !need.name().equals("Async")) {
        granted.add(need);
      }
    }
    String shared = settings.cacheScope();
    this.cacheScope = !caches ? "" : shared != null ? "shared:".concat(shared) : script.version();
  }

  /** The names, but for those that the program does without. */
  SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>();
    for (Program.Need need : all) {
      if (!need.optional() || settings.grants().containsKey(need.name())) {
        names.add(need.name());
      }
    }
    return names;
  }

  boolean isEmpty() {
    return granted.isEmpty();
  }

  /**
   * Collects a run's grants. Its own come before the engine's.
   *
   * @throws CompileException for all that are missing
   */
  Provisions provide(Surroundings surroundings) {
    Map<String, Object> grants = new HashMap<>();
    List<Problem> missing = new ArrayList<>();
    for (Program.Need need : granted) {
      String name = need.name();
      Object offered;
      try {
        offered = surroundings.offer(name);
      } catch (RuntimeException e) {
        throw Diagnostics.failure(e, need.span());
      }
      Object grant =
          offered == null
              ? null
              : Grants.accept(name, settings.common().extensions().capability(name), offered);
      grant = grant != null ? grant : settings.grants().get(name);
      if (grant != null) {
        grants.put(name, grant);
      } else if (!need.optional()) {
        missing.add(
            Problem.error("E1201", need.span(), "the capability `" + name + "` is not granted")
                .label(
                    offered == null
                        ? ""
                        : "what is bound to `" + name + "` does not implement its interface")
                .help(
                    "have the host grant it, or provide it with `with "
                        + name
                        + " = ... in ...`."));
      }
    }
    if (!missing.isEmpty()) {
      missing.sort(Comparator.comparingInt(problem -> problem.span().start()));
      throw Diagnostics.rejection(missing);
    }
    return new Provisions(grants, cacheScope, settings.scheduler());
  }
}
