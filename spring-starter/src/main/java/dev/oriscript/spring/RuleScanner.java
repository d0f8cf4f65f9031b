package dev.oriscript.spring;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Finds the interfaces marked {@link OriRule}, and defines a bean for each. */
final class RuleScanner implements ImportBeanDefinitionRegistrar {
  private final Environment environment;
  private final ResourceLoader resources;
  private final BeanFactory beans;

  RuleScanner(Environment environment, ResourceLoader resources, BeanFactory beans) {
    this.environment = environment;
    this.resources = resources;
    this.beans = beans;
  }

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
    RuleInterfaces found = RuleInterfaces.of(scan());
    registry.registerBeanDefinition(
        "oriRuleInterfaces", new RootBeanDefinition(RuleInterfaces.class, () -> found));
    found.byName().forEach((name, type) -> register(name, type, registry));
  }

  private <T> void register(String rule, Class<T> type, BeanDefinitionRegistry registry) {
    if (RuleInterfaces.isFamily(rule)) {
      return;
    }
    String name = StringUtils.uncapitalizeAsProperty(type.getSimpleName());
    registry.registerBeanDefinition(
        registry.isBeanNameInUse(name) ? type.getName() : name,
        new RootBeanDefinition(
            type, () -> requireNonNull(beans.getBean(RuleRegistry.class).find(rule)).as(type)));
  }

  private List<Class<?>> scan() {
    ClassPathScanningCandidateComponentProvider scanner =
        new ClassPathScanningCandidateComponentProvider(false, environment) {
          @Override
          protected boolean isCandidateComponent(AnnotatedBeanDefinition definition) {
            return !definition.getMetadata().isAnnotation();
          }
        };
    scanner.setResourceLoader(resources);
    scanner.addIncludeFilter(new AnnotationTypeFilter(OriRule.class));
    List<Class<?>> types = new ArrayList<>();
    for (String root : packages()) {
      for (BeanDefinition found : scanner.findCandidateComponents(root)) {
        types.add(
            ClassUtils.resolveClassName(
                requireNonNull(found.getBeanClassName()), resources.getClassLoader()));
      }
    }
    return types;
  }

  private List<String> packages() {
    return Binder.get(environment)
        .bind("ori.packages", Bindable.listOf(String.class))
        .orElseGet(
            () ->
                AutoConfigurationPackages.has(beans)
                    ? AutoConfigurationPackages.get(beans)
                    : List.of());
  }
}
