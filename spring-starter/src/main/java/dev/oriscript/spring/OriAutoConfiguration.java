package dev.oriscript.spring;

import dev.oriscript.Ori;
import dev.oriscript.OriConfigurer;
import dev.oriscript.pattern.PatternDefinition;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import javax.script.ScriptEngine;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;

/** The engine, the rules, and their actuator support where the actuator is present. */
@AutoConfiguration
@EnableConfigurationProperties(OriProperties.class)
@Import({RuleScanner.class, RuleHealth.class})
public final class OriAutoConfiguration {
  OriAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Ori ori(
      OriProperties properties,
      ConfigurableListableBeanFactory beans,
      ObjectProvider<PatternDefinition> patterns,
      ObjectProvider<OriConfigurer> configurers) {
    Ori.Builder builder = EngineSettings.builder(properties);
    EngineGrants grants = new EngineGrants(builder, beans);
    grants.byProperties(properties.grants());
    grants.byBeans();
    patterns.orderedStream().forEach(builder::pattern);
    configurers.orderedStream().forEach(configurer -> configurer.configure(builder));
    return builder.build();
  }

  @Bean
  @ConditionalOnMissingBean
  ScriptEngine oriScriptEngine(Ori ori) {
    return ori.scriptEngineFactory().getScriptEngine();
  }

  /** It is never lazy, so that a faulty rule stops start-up and not a request. */
  @Bean
  @Lazy(false)
  RuleRegistry oriRuleRegistry(
      Ori ori,
      OriProperties properties,
      RuleInterfaces interfaces,
      ObjectProvider<RuleSource> sources,
      ApplicationContext context) {
    // They come first, since they help most when a rule is faulty or not yet written.
    String signatures = properties.signatures();
    if (signatures != null && !signatures.isBlank()) {
      SignatureFiles.write(ori, interfaces, signatures);
    }
    IdentityHashMap<RuleSource, String> names = new IdentityHashMap<>();
    context.getBeansOfType(RuleSource.class).forEach((name, source) -> names.put(source, name));
    List<Location> locations = new ArrayList<>();
    for (RuleSource source : sources.orderedStream().toList()) {
      locations.add(Location.of(names.getOrDefault(source, source.getClass().getName()), source));
    }
    for (String entry : properties.locations()) {
      locations.addAll(Location.of(entry, context));
    }
    return new RuleRegistry(ori, interfaces, locations);
  }

  @Bean
  @ConditionalOnMissingBean
  Rules oriRules(RuleRegistry registry) {
    return new RuleLookup(registry);
  }

  @Bean
  Reloader oriReloader(RuleRegistry registry, OriProperties properties) {
    return new Reloader(registry, properties.reload());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
  static class EndpointConfiguration {
    @Bean
    @ConditionalOnAvailableEndpoint
    RuleEndpoint oriEndpoint(RuleRegistry registry) {
      return new RuleEndpoint(registry);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(MeterBinder.class)
  static class MetricsConfiguration {
    @Bean
    MeterBinder oriMetrics(RuleRegistry registry) {
      return meters -> registry.listen(new RuleMetrics(meters, registry));
    }
  }
}
