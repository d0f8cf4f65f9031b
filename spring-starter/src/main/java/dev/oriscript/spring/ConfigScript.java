package dev.oriscript.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigDataResource;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.io.Resource;

/** A configuration script that {@code spring.config.import} names, with what it runs with. */
final class ConfigScript extends ConfigDataResource {
  /** The part of {@code ori.*} that it needs. The rest may refer to what the script will set. */
  record Settings(
      @DefaultValue("default") OriProperties.Preset preset,
      @DefaultValue OriProperties.Limits limits,
      @DefaultValue OriProperties.Config config) {}

  final Resource resource;
  final List<String> profiles;
  final Settings settings;

  ConfigScript(Resource resource, boolean optional, List<String> profiles, Settings settings) {
    super(optional);
    this.resource = resource;
    this.profiles = profiles;
    this.settings = settings;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConfigScript that && resource.equals(that.resource);
  }

  @Override
  public int hashCode() {
    return resource.hashCode();
  }

  @Override
  public String toString() {
    return "Ori script " + resource.getDescription();
  }
}
