package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.ModuleResolver;
import dev.oriscript.Tier;
import dev.oriscript.Usage;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.explain.Trace;
import dev.oriscript.engine.grants.Grants;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.source.ModuleLoader;
import dev.oriscript.engine.tier.Linker;
import java.io.Writer;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a builder has decided. It surrounds a run that brings nothing of its own.
 *
 * @param common what all scripts are checked in, before their own types and imports are added
 * @param cacheScope the name under which scripts share a {@code Cache}, or null if they do not
 * @param scheduler a Reactor scheduler, or null for the engine's own
 * @param masked the names whose values no explanation shows; null for none
 */
record Settings(
    Environment common,
    @Nullable ModuleResolver resolver,
    RunLimits limits,
    Tier tier,
    Writer output,
    Map<String, Object> grants,
    @Nullable String cacheScope,
    @Nullable Object scheduler,
    @Nullable Consumer<Usage> onUsage,
    @Nullable Predicate<String> masked)
    implements Surroundings {

  Environment environment(HostModel host, @Nullable ModuleLoader modules) {
    return new Environment(
        host,
        modules,
        common.features(),
        common.maxSource(),
        common.maxNesting(),
        common.extensions());
  }

  /** These settings, with the types, features, capabilities and patterns of another host. */
  Settings offering(Environment other) {
    Environment mixed =
        new Environment(
            other.host(),
            null,
            other.features(),
            common.maxSource(),
            common.maxNesting(),
            other.extensions());
    return new Settings(
        mixed, resolver, limits, tier, output, grants, cacheScope, scheduler, onUsage, masked);
  }

  Linker newLinker() {
    return new Linker(dev.oriscript.engine.tier.Tier.valueOf(tier.name()));
  }

  Trace newTrace() {
    return new Trace(masked == null ? name -> false : masked);
  }

  /**
   * The name of a capability that is granted after the engine was built.
   *
   * @throws IllegalArgumentException if scripts cannot know it
   */
  String nameOfGrant(Class<?> capability, Object implementation) {
    String name = Grants.nameOf(capability);
    Class<?> known = common.extensions().capability(name);
    if (known == null ? !Grants.isStandard(capability) : known != capability) {
      throw new IllegalArgumentException(
          "scripts do not know "
              + capability.getName()
              + ": name it in the builder's capability(...) first");
    }
    requireInstance(capability, implementation);
    return name;
  }

  @Override
  public Writer get() {
    return output;
  }

  static void requireInstance(Class<?> capability, Object implementation) {
    if (!capability.isInstance(requireNonNull(implementation, "implementation"))) {
      throw new IllegalArgumentException(
          implementation.getClass().getName() + " does not implement " + capability.getName());
    }
  }
}
