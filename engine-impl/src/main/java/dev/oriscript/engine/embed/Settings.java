package dev.oriscript.engine.embed;

import dev.oriscript.ModuleResolver;
import dev.oriscript.Tier;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.source.ModuleLoader;
import dev.oriscript.engine.tier.Linker;
import java.io.Writer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a builder has decided. It supplies the writer of a run that brings none of its own.
 *
 * @param common what all scripts are checked in, before their own types and imports are added
 */
record Settings(
    Environment common,
    @Nullable ModuleResolver resolver,
    RunLimits limits,
    Tier tier,
    Writer output)
    implements Supplier<Writer> {

  Environment environment(HostModel host, @Nullable ModuleLoader modules) {
    return new Environment(
        host, modules, common.features(), common.maxSource(), common.maxNesting());
  }

  Linker newLinker() {
    return new Linker(dev.oriscript.engine.tier.Tier.valueOf(tier.name()));
  }

  @Override
  public Writer get() {
    return output;
  }
}
