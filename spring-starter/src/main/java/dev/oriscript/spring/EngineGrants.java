package dev.oriscript.spring;

import dev.oriscript.Ori;
import dev.oriscript.capabilities.CaffeineCache;
import dev.oriscript.capabilities.JdkHttp;
import dev.oriscript.capabilities.Randoms;
import dev.oriscript.capabilities.RootedFileSystem;
import dev.oriscript.capabilities.Slf4jLogger;
import dev.oriscript.capabilities.SystemEnv;
import dev.oriscript.capability.Cache;
import dev.oriscript.capability.Capability;
import dev.oriscript.capability.Clock;
import dev.oriscript.capability.Env;
import dev.oriscript.capability.FileSystem;
import dev.oriscript.capability.Http;
import dev.oriscript.capability.Logger;
import dev.oriscript.capability.Random;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.unit.DataSize;

/** Grants what the properties and the beans say, and nothing else. */
final class EngineGrants {
  private static final Log LOG = LogFactory.getLog(Rules.class);

  private final Ori.Builder builder;
  private final ConfigurableListableBeanFactory beans;

  EngineGrants(Ori.Builder builder, ConfigurableListableBeanFactory beans) {
    this.builder = builder;
    this.beans = beans;
  }

  void byProperties(OriProperties.Grants grants) {
    if (grants.clock()) {
      java.time.Clock clock = beans.getBeanProvider(java.time.Clock.class).getIfAvailable();
      grant(Clock.class, "clock", () -> clock == null ? Clock.system() : Clock.of(clock));
    }
    if (grants.random()) {
      grant(Random.class, "random", Randoms::secure);
    }
    if (grants.logger()) {
      grant(Logger.class, "logger", () -> Slf4jLogger.named("ori.script"));
    }
    if (!grants.env().isEmpty()) {
      grant(Env.class, "env", () -> SystemEnv.allowing(grants.env().toArray(String[]::new)));
    }
    DataSize size = grants.cacheSize();
    if (size != null) {
      grant(Cache.class, "cache-size", () -> CaffeineCache.holding(size.toBytes()));
    }
    OriProperties.Web http = grants.http();
    if (!http.origins().isEmpty()) {
      grant(Http.class, "http", () -> http(http));
    }
    OriProperties.Folders files = grants.files();
    if (!files.read().isEmpty() || !files.write().isEmpty()) {
      grant(FileSystem.class, "files", () -> files(files));
    }
  }

  /** Grants each bean as the capabilities that its declared type implements. */
  void byBeans() {
    Map<Class<?>, List<String>> candidates = new LinkedHashMap<>();
    for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
      Class<?> type = beans.getType(name, false);
      if (type != null && isCandidate(name)) {
        for (Class<?> capability : capabilitiesOf(type)) {
          candidates.computeIfAbsent(capability, unused -> new ArrayList<>()).add(name);
        }
      }
    }
    candidates.forEach((capability, names) -> grantBean(capability, names));
  }

  private <C> void grantBean(Class<C> capability, List<String> names) {
    // Among several, Spring takes the primary one, or else says that it cannot choose.
    C bean =
        names.size() == 1 ? beans.getBean(names.get(0), capability) : beans.getBean(capability);
    builder.grant(capability, bean);
    LOG.info("Ori scripts are granted " + capability.getSimpleName() + " by a bean");
  }

  private boolean isCandidate(String name) {
    return !beans.containsBeanDefinition(name)
        || !(beans.getMergedBeanDefinition(name) instanceof AbstractBeanDefinition definition)
        || (definition.isAutowireCandidate() && definition.isDefaultCandidate());
  }

  private static Set<Class<?>> capabilitiesOf(Class<?> type) {
    Set<Class<?>> found = new LinkedHashSet<>();
    // A rule needs the engine, so the engine cannot wait for a rule.
    if (type.isAnnotationPresent(OriRule.class)) {
      return found;
    }
    if (type.isInterface() && type.isAnnotationPresent(Capability.class)) {
      found.add(type);
    }
    for (Class<?> above : type.getInterfaces()) {
      found.addAll(capabilitiesOf(above));
    }
    if (type.getSuperclass() != null) {
      found.addAll(capabilitiesOf(type.getSuperclass()));
    }
    return found;
  }

  private <C> void grant(Class<C> capability, String key, Supplier<C> maker) {
    String property = "ori.grants." + key;
    try {
      builder.grant(capability, maker.get());
    } catch (IllegalArgumentException e) {
      throw new StartupException(
          property + " cannot be used: " + e.getMessage(), "Correct " + property + ".", e);
    }
    LOG.info("Ori scripts are granted " + capability.getSimpleName() + " by " + property);
  }

  private static Http http(OriProperties.Web http) {
    return JdkHttp.allowing(http.origins().toArray(String[]::new))
        .withTimeout(http.timeout())
        .withMaxBodySize(http.maxBodySize().toBytes())
        .withMaxRedirects(http.maxRedirects());
  }

  private static FileSystem files(OriProperties.Folders folders) {
    RootedFileSystem files =
        folders.read().isEmpty()
            ? RootedFileSystem.writing(folder(folders.write().get(0)))
            : RootedFileSystem.reading(folder(folders.read().get(0)));
    for (String name : folders.read()) {
      files = files.withReadable(folder(name));
    }
    for (String name : folders.write()) {
      files = files.withWritable(folder(name));
    }
    return files
        .withMaxFileSize(folders.maxFileSize().toBytes())
        .withQuota(folders.quota().toBytes());
  }

  private static Path folder(String name) {
    // An unset placeholder or a stray comma must not grant the working folder.
    if (name.isBlank()) {
      throw new IllegalArgumentException("a folder's name is empty");
    }
    return Path.of(name);
  }
}
