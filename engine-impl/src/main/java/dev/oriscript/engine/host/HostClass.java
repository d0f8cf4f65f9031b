package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A record, bean, enum, sealed interface or opaque class, as scripts see it. A model has one for
 * each type, so they compare by identity. Members are found when they are first asked for.
 */
public final class HostClass {
  final HostModel model;
  final JavaType type;
  private final @Nullable String opaque;
  private final List<Property> properties;

  /** Also the getters and public fields of a record, which are not among its properties. */
  private final Map<String, Property> readable = new LinkedHashMap<>();

  private volatile @Nullable List<HostVariant> variants;
  private volatile @Nullable List<HostMethod> methods;
  private volatile @Nullable RecordBuilder builder;

  HostClass(HostModel model, JavaType type) {
    this.model = model;
    this.type = type;
    String reason = model.exposure.alwaysOpaque(type.raw);
    List<Property> listed = new ArrayList<>();
    if (reason == null) {
      List<Class<?>> owners = model.exposure.readable(type.raw);
      for (Accessor accessor : Members.accessors(type.raw, owners)) {
        Property property = new Property(this, accessor);
        readable.put(accessor.name, property);
        if (accessor.isComponent() || !type.raw.isRecord()) {
          listed.add(property);
        }
      }
      reason = closedBy(type.raw, owners, listed);
    }
    this.opaque = reason;
    this.properties = List.copyOf(listed);
  }

  private static @Nullable String closedBy(
      Class<?> type, List<Class<?>> owners, List<Property> properties) {
    if (type.isRecord()) {
      return properties.isEmpty() && type.getRecordComponents().length > 0
          ? "its module does not open `" + type.getPackageName() + "` to the engine."
          : null;
    }
    return owners.isEmpty() && !type.isEnum() ? Exposure.untrustedAdvice(type) : null;
  }

  public String name() {
    return Names.of(type.raw);
  }

  public Class<?> javaClass() {
    return type.raw;
  }

  /** The type arguments; none for a raw type. */
  public List<HostType> arguments() {
    List<HostType> arguments = new ArrayList<>();
    for (JavaType argument : type.arguments) {
      arguments.add(model.typeOf(argument));
    }
    return arguments;
  }

  /** Whether a script can only pass its values on, and call what is exposed. */
  public boolean isOpaque() {
    return opaque != null;
  }

  /** Why it is opaque and what the host can do, as the help of an error; null if it is not. */
  public @Nullable String whyOpaque() {
    return opaque;
  }

  /** A record's components in their order; otherwise the getters and public fields, by name. */
  public List<Property> properties() {
    return properties;
  }

  /** The property spelled {@code unitPrice} or {@code unit_price}. Finds a record's getters too. */
  public @Nullable Property property(String name) {
    Property exact = readable.get(name);
    if (exact != null) {
      return exact;
    }
    for (Property property : readable.values()) {
      if (property.isSpelled(name)) {
        return property;
      }
    }
    return null;
  }

  /** The names that {@link #property} finds, as Java spells them. */
  public Set<String> propertyNames() {
    return Collections.unmodifiableSet(readable.keySet());
  }

  /** An enum's constants, or the records and constants under a sealed interface; otherwise none. */
  public List<HostVariant> variants() {
    List<HostVariant> known = variants;
    if (known == null) {
      List<HostVariant> found = new ArrayList<>();
      known = !type.raw.isRecord() && addVariants(found) ? List.copyOf(found) : List.of();
      variants = known;
    }
    return known;
  }

  /** False if some value of this type would be none of the variants. */
  private boolean addVariants(List<HostVariant> found) {
    if (isOpaque()) {
      return false;
    }
    if (type.raw.isRecord()) {
      return add(new HostVariant(this, null), found);
    }
    if (type.raw.isEnum()) {
      for (Object constant : type.raw.getEnumConstants()) {
        if (!add(new HostVariant(this, (Enum<?>) constant), found)) {
          return false;
        }
      }
      return true;
    }
    if (!type.raw.isInterface() || !type.raw.isSealed()) {
      return false;
    }
    for (Class<?> permitted : Members.permitted(type.raw)) {
      if (!model.classOf(type.subtype(permitted)).addVariants(found)) {
        return false;
      }
    }
    return true;
  }

  /** A record may be reached by two ways, but two variants cannot share a name. */
  private static boolean add(HostVariant variant, List<HostVariant> found) {
    for (HostVariant other : found) {
      if (other.name().equals(variant.name())) {
        return other.hostClass().javaClass() == variant.hostClass().javaClass();
      }
    }
    found.add(variant);
    return true;
  }

  /**
   * Builds the record from Ori values in the order of {@link #properties()}. Null unless this is a
   * record that is registered, or reachable from a registered or declared type.
   */
  public @Nullable Routine constructor() {
    return isBuildable() && model.exposure.reachable().contains(type.raw) ? builder() : null;
  }

  boolean isBuildable() {
    return type.raw.isRecord() && !isOpaque();
  }

  RecordBuilder builder() {
    RecordBuilder known = builder;
    if (known == null) {
      known = new RecordBuilder(this);
      builder = known;
    }
    return known;
  }

  /** The overloads of a method in either spelling, narrowest first. None unless it is exposed. */
  public List<HostMethod> methods(String name) {
    List<HostMethod> exact = new ArrayList<>();
    List<HostMethod> respelled = new ArrayList<>();
    for (HostMethod method : methods()) {
      if (method.name().equals(name)) {
        exact.add(method);
      } else if (Names.matches(name, method.name())) {
        respelled.add(method);
      }
    }
    return exact.isEmpty() ? respelled : exact;
  }

  /** All exposed methods. */
  public List<HostMethod> methods() {
    List<HostMethod> known = methods;
    if (known == null) {
      List<HostMethod> found = new ArrayList<>();
      for (Method method : Members.methods(model.exposure.callable(type.raw))) {
        found.add(new HostMethod(model, method, type.variables()));
      }
      found.sort(HostMethod::compare);
      known = List.copyOf(found);
      methods = known;
    }
    return known;
  }

  /** Accepts its instances; builds a record from fields, and finds a variant by its name. */
  public Conversion conversion() {
    Outbound outbound = new Outbound(model, type, "the value");
    return new Fitting(name()) {
      @Override
      Object fit(Run run, Object value, int depth) {
        Object built = Dynamics.isOption(value) ? null : outbound.build(run, value, depth);
        if (built == null) {
          throw misfit(value);
        }
        return built;
      }
    };
  }

  @Override
  public String toString() {
    return name();
  }
}
