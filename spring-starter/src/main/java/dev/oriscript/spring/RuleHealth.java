package dev.oriscript.spring;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/**
 * Defines the health indicator. Boot 4 has moved its types to another package and jar, so they are
 * reached by name, and one jar serves both versions.
 */
final class RuleHealth implements ImportBeanDefinitionRegistrar {
  private static final String BEAN = "oriHealthIndicator";
  private static final List<String> PACKAGES =
      List.of(
          "org.springframework.boot.health.contributor.",
          "org.springframework.boot.actuate.health.");

  /**
   * Boot leaves a status that it does not know out of the whole. With {@code DOWN}, one typo would
   * have every instance restarted, and none could start.
   */
  private static final String STALE = "STALE";

  private final Environment environment;
  private final ClassLoader loader;
  private final BeanFactory beans;

  RuleHealth(Environment environment, ClassLoader loader, BeanFactory beans) {
    this.environment = environment;
    this.loader = loader;
    this.beans = beans;
  }

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
    boolean byDefault =
        environment.getProperty("management.health.defaults.enabled", Boolean.class, true);
    if (!environment.getProperty("management.health.ori.enabled", Boolean.class, byDefault)
        || registry.containsBeanDefinition(BEAN)) {
      return;
    }
    for (String prefix : PACKAGES) {
      if (ClassUtils.isPresent(prefix + "HealthIndicator", loader)) {
        Class<?> indicator = ClassUtils.resolveClassName(prefix + "HealthIndicator", loader);
        Class<?> health = ClassUtils.resolveClassName(prefix + "Health", loader);
        registry.registerBeanDefinition(BEAN, definition(indicator, health));
        return;
      }
    }
  }

  private <T> RootBeanDefinition definition(Class<T> indicator, Class<?> health) {
    return new RootBeanDefinition(
        indicator,
        () -> {
          RuleRegistry rules = beans.getBean(RuleRegistry.class);
          return indicator.cast(
              Proxy.newProxyInstance(
                  loader,
                  new Class<?>[] {indicator},
                  (self, method, arguments) -> {
                    if (method.isDefault()) {
                      return InvocationHandler.invokeDefault(self, method, arguments);
                    }
                    return switch (method.getName()) {
                      case "equals" -> self == arguments[0];
                      case "hashCode" -> System.identityHashCode(self);
                      case "toString" -> BEAN;
                      default -> health(health, rules);
                    };
                  }));
        });
  }

  private static Object health(Class<?> health, RuleRegistry rules)
      throws ReflectiveOperationException {
    Map<String, String> faults = new TreeMap<>();
    rules.faults().forEach((name, fault) -> faults.put(name, fault.summary()));
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("rules", rules.names(rule -> true).size());
    if (!faults.isEmpty()) {
      details.put("faults", faults);
    }
    Object builder =
        health.getMethod("status", String.class).invoke(null, faults.isEmpty() ? "UP" : STALE);
    builder.getClass().getMethod("withDetails", Map.class).invoke(builder, details);
    return builder.getClass().getMethod("build").invoke(builder);
  }
}
