package dev.oriscript.spring;

import java.util.List;
import org.springframework.boot.context.config.ConfigDataLocation;
import org.springframework.boot.context.config.ConfigDataLocationResolver;
import org.springframework.boot.context.config.ConfigDataLocationResolverContext;
import org.springframework.boot.context.config.Profiles;
import org.springframework.core.io.ResourceLoader;

/** Understands {@code spring.config.import=ori:classpath:app.ori}. */
final class ConfigScriptResolver implements ConfigDataLocationResolver<ConfigScript> {
  private static final String PREFIX = "ori:";

  private final ResourceLoader resources;

  ConfigScriptResolver(ResourceLoader resources) {
    this.resources = resources;
  }

  @Override
  public boolean isResolvable(
      ConfigDataLocationResolverContext context, ConfigDataLocation location) {
    return location.hasPrefix(PREFIX);
  }

  /** The profiles are an input, so a script waits for the round in which they are known. */
  @Override
  public List<ConfigScript> resolve(
      ConfigDataLocationResolverContext context, ConfigDataLocation location) {
    return List.of();
  }

  @Override
  public List<ConfigScript> resolveProfileSpecific(
      ConfigDataLocationResolverContext context, ConfigDataLocation location, Profiles profiles) {
    String place = location.getNonPrefixedValue(PREFIX);
    if (!place.matches("(classpath|file):.*[^/]")) {
      throw new StartupException(
          "`" + location + "` in spring.config.import names no script.",
          "Write it as `ori:classpath:app.ori` or `ori:file:config/app.ori`.",
          null);
    }
    return List.of(
        new ConfigScript(
            resources.getResource(place),
            location.isOptional(),
            profiles.getAccepted(),
            context.getBinder().bindOrCreate("ori", ConfigScript.Settings.class)));
  }
}
