package dev.oriscript.spring;

import dev.oriscript.Tier;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The {@code ori.*} properties. An unknown one is refused, since a misspelt limit would be no
 * limit.
 *
 * @param locations Folders of rules, each starting with "classpath:" or "file:", and with
 *     "optional:" before that if it may be missing. The first that has a file supplies it.
 * @param packages Packages to search for @OriRule interfaces, in place of the application's own.
 * @param signatures Folder to which start-up writes a signature file for each @OriRule interface,
 *     for "ori check" and editors.
 * @param preset Limits to start from.
 * @param tier How scripts are run.
 * @param types Classes that scripts may name, besides those in the methods of their interface.
 * @param expose Classes whose public methods scripts may call.
 * @param features Features that are on for #cfg(feature: "name").
 * @param mask Names whose values explanations hide. "*" stands for any text; case, "_" and "-" do
 *     not count.
 */
@ConfigurationProperties(prefix = "ori", ignoreUnknownFields = false)
record OriProperties(
    @DefaultValue("optional:classpath:ori/") List<String> locations,
    @DefaultValue List<String> packages,
    @Nullable String signatures,
    @DefaultValue("default") Preset preset,
    @DefaultValue("auto") Tier tier,
    @DefaultValue List<Class<?>> types,
    @DefaultValue List<Class<?>> expose,
    @DefaultValue List<String> features,
    @DefaultValue List<String> mask,
    @DefaultValue Limits limits,
    @DefaultValue Grants grants,
    @DefaultValue Reload reload,
    @DefaultValue Config config) {

  enum Preset {
    DEFAULT,
    UNTRUSTED
  }

  /**
   * The limits, written as their system properties are.
   *
   * @param steps Calls, loop passes and work of built-ins in a run, or "none".
   * @param time Wall-clock time of a run, such as "500ms", or "none".
   * @param memory Bytes by which a run's values may grow, such as "64mb", or "none".
   * @param depth Depth of calls, or "none".
   * @param tasks Tasks of a run that are alive at once, or "none".
   * @param calls Calls of granted capabilities in a run, or "none".
   * @param output Characters that a run may print and log, such as "64kb", or "none".
   * @param source Characters of a script and its imports, such as "256kb", or "none".
   * @param nesting Nesting of source and of data, or "none".
   */
  record Limits(
      @Nullable String steps,
      @Nullable String time,
      @Nullable String memory,
      @Nullable String depth,
      @Nullable String tasks,
      @Nullable String calls,
      @Nullable String output,
      @Nullable String source,
      @Nullable String nesting) {}

  /**
   * The standard capabilities.
   *
   * @param clock Whether to grant Clock. It reads the java.time.Clock bean, if there is one.
   * @param random Whether to grant Random.
   * @param logger Whether to grant Logger, which writes to the logger "ori.script".
   * @param env Environment variables that scripts may read. Listing one grants Env.
   * @param cacheSize Size of a cache in memory. Setting it grants Cache.
   */
  record Grants(
      boolean clock,
      boolean random,
      boolean logger,
      @DefaultValue List<String> env,
      @Nullable DataSize cacheSize,
      @DefaultValue Web http,
      @DefaultValue Folders files) {}

  /**
   * The grant of {@code Http}.
   *
   * @param origins Origins that scripts may call, such as "https://api.example.com". Listing one
   *     grants Http.
   * @param timeout Time for a request, from the name lookup to the last byte.
   * @param maxBodySize Largest body of a response.
   * @param maxRedirects Most redirects of a request.
   */
  record Web(
      @DefaultValue List<String> origins,
      @DefaultValue("30s") Duration timeout,
      @DefaultValue("8MB") DataSize maxBodySize,
      @DefaultValue("5") int maxRedirects) {}

  /**
   * The grant of {@code FileSystem}.
   *
   * @param read Folders that scripts may read. Listing one grants FileSystem.
   * @param write Folders in which scripts may also write and delete. Listing one grants FileSystem.
   * @param maxFileSize Largest file that is read or written.
   * @param quota How much scripts may make the folders grow.
   */
  record Folders(
      @DefaultValue List<String> read,
      @DefaultValue List<String> write,
      @DefaultValue("16MB") DataSize maxFileSize,
      @DefaultValue("256MB") DataSize quota) {}

  /**
   * How rules follow their files.
   *
   * @param enabled Whether to look for changed rules.
   * @param interval Time between two readings of the sources.
   * @param quietPeriod How long all files must stay unchanged before a change is taken.
   */
  record Reload(
      @DefaultValue("true") boolean enabled,
      @DefaultValue("500ms") Duration interval,
      @DefaultValue("1s") Duration quietPeriod) {
    Reload {
      if (interval.toMillis() <= 0) {
        throw new IllegalArgumentException("ori.reload.interval must be 1ms or more");
      }
      if (quietPeriod.isNegative()) {
        throw new IllegalArgumentException("ori.reload.quiet-period cannot be negative");
      }
    }
  }

  /**
   * The inputs of configuration scripts.
   *
   * @param env Environment variables that a configuration script gets, each as an input of its own
   *     name.
   */
  record Config(@DefaultValue List<String> env) {}
}
