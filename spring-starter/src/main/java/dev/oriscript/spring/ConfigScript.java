package dev.oriscript.spring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigDataResource;
import org.springframework.core.io.Resource;

/** A configuration script that {@code spring.config.import} names, with what it runs with. */
final class ConfigScript extends ConfigDataResource {
  final Resource resource;
  final List<String> profiles;
  final OriProperties properties;

  ConfigScript(
      Resource resource, boolean optional, List<String> profiles, OriProperties properties) {
    super(optional);
    this.resource = resource;
    this.profiles = profiles;
    this.properties = properties;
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
