package dev.oriscript.engine.host;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which members of which classes a script may reach. */
final class Exposure {
  private static final String[] PLATFORM_PACKAGES = {
    "java.",
    "javax.",
    "jakarta.",
    "jdk.",
    "sun.",
    "com.sun.",
    "org.springframework.",
    "groovy.lang.",
    "dev.oriscript.engine.runtime.",
    "dev.oriscript.engine.async.",
  };

  /** Whatever extends one of these is opaque as a whole. Named, so that none is loaded for this. */
  private static final Set<String> RESOURCES =
      Set.of(
          "java.lang.AutoCloseable",
          "java.lang.ClassLoader",
          "java.lang.Thread",
          "java.lang.ThreadGroup",
          "java.lang.Process",
          "java.io.File",
          "java.nio.file.Path",
          "javax.sql.CommonDataSource",
          "io.r2dbc.spi.ConnectionFactory",
          "javax.script.ScriptEngine",
          "javax.script.ScriptEngineFactory",
          "javax.script.ScriptContext",
          "javax.script.CompiledScript");

  private static final ClassValue<Boolean> MARKED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          for (Class<?> above : supertypes(type)) {
            if (above.isInterface()
                && above.getClassLoader() != null
                && above.isAnnotationPresent(dev.oriscript.capability.Capability.class)) {
              return true;
            }
          }
          return false;
        }
      };

  final List<Class<?>> registered;
  final List<JavaType> declared;
  private final Set<String> exposed;
  private final @Nullable Predicate<Class<?>> granted;
  private final boolean untrusted;
  private volatile @Nullable Set<Class<?>> reachable;

  Exposure(
      List<Class<?>> registered,
      List<JavaType> declared,
      Set<String> exposed,
      @Nullable Predicate<Class<?>> granted,
      boolean untrusted) {
    this.registered = registered;
    this.declared = declared;
    this.exposed = exposed;
    this.granted = granted;
    this.untrusted = untrusted;
  }

  Exposure withDeclared(List<JavaType> more) {
    List<JavaType> all = new ArrayList<>(declared);
    all.addAll(more);
    return new Exposure(registered, List.copyOf(all), exposed, granted, untrusted);
  }

  static boolean isResource(Class<?> type) {
    for (Class<?> supertype : supertypes(type)) {
      if (RESOURCES.contains(supertype.getName())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a class is the JDK's, a framework's or the engine's, and so none of the host's data.
   */
  static boolean isPlatform(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null || loader == ClassLoader.getPlatformClassLoader()) {
      return true;
    }
    String name = type.getName();
    for (String prefix : PLATFORM_PACKAGES) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a class is a proxy, whose own getters would give away its machinery. */
  static boolean isGenerated(Class<?> type) {
    String name = type.getName();
    return name.contains("$$")
        || name.contains("$HibernateProxy")
        || name.contains("$ByteBuddy$")
        || (name.contains("$Proxy") && Proxy.isProxyClass(type));
  }

  /** A class, its superclasses, and then their interfaces. */
  static List<Class<?>> supertypes(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      all.add(each);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> implemented : all.get(i).getInterfaces()) {
        if (!all.contains(implemented)) {
          all.add(implemented);
        }
      }
    }
    return all;
  }

  /** The supertypes that the host wrote. Of a generated subclass, only what it stands in for. */
  private static List<Class<?>> ownSupertypes(Class<?> type) {
    Class<?> real = type;
    while (isGenerated(real) && !real.isInterface()) {
      Class<?> parent = real.getSuperclass();
      if (parent == null || parent == Object.class || parent == Proxy.class) {
        break;
      }
      real = parent;
    }
    List<Class<?>> own = new ArrayList<>();
    if (isGenerated(real) || !isPlatform(real)) {
      for (Class<?> supertype : supertypes(real)) {
        if (!isPlatform(supertype) && !isGenerated(supertype)) {
          own.add(supertype);
        }
      }
    }
    return own;
  }

  boolean isGranted(Class<?> type) {
    return (granted != null && granted.test(type)) || isMarked(type);
  }

  /** Whether a class implements a capability, which any binding of it could be a grant of. */
  private static boolean isMarked(Class<?> type) {
    return type.getClassLoader() != null && MARKED.get(type);
  }

  /** Why no setting opens the fields of a class, or null if they can be read. */
  @Nullable String alwaysOpaque(Class<?> type) {
    if (isGranted(type)) {
      return "it is a granted capability: call its methods under the capability's name.";
    }
    if (isResource(type)) {
      return "it is a resource, not data. The host can pass in the values that the script needs.";
    }
    if (!type.isEnum() && ownSupertypes(type).isEmpty()) {
      return "it belongs to Java or to a framework. The host can pass in the values that the script"
          + " needs, or list its class in `ori.expose` to make its methods callable.";
    }
    return null;
  }

  /** The supertypes whose getters and public fields a script may read. */
  List<Class<?>> readable(Class<?> type) {
    List<Class<?>> own = ownSupertypes(type);
    if (!untrusted) {
      return own;
    }
    Set<Class<?>> open = new HashSet<>();
    for (Class<?> supertype : own) {
      if (isListed(supertype) || reachable().contains(supertype)) {
        open.addAll(supertypes(supertype));
      }
    }
    own.retainAll(open);
    return own;
  }

  /** Whether a class has a field of that spelling that only the untrusted preset keeps closed. */
  boolean withholds(Class<?> type, String written) {
    if (untrusted) {
      for (Accessor accessor : Members.accessors(type, ownSupertypes(type))) {
        if (Names.matches(written, accessor.name)) {
          return true;
        }
      }
    }
    return false;
  }

  static String untrustedAdvice(Class<?> type) {
    return "under the untrusted preset, the host must register it, or list `"
        + type.getName()
        + "` in `ori.expose`.";
  }

  /** The supertypes whose public methods a script may call. */
  List<Class<?>> callable(Class<?> type) {
    if (exposed.isEmpty()) {
      return List.of();
    }
    List<Class<?>> all = supertypes(type);
    Set<Class<?>> open = new HashSet<>();
    for (Class<?> supertype : all) {
      if (supertype != Object.class && isListed(supertype)) {
        open.add(supertype);
        open.addAll(ownSupertypes(supertype));
      }
    }
    all.retainAll(open);
    return all;
  }

  private boolean isListed(Class<?> type) {
    String name = type.getName();
    return exposed.contains(name) || exposed.contains(name.replace('$', '.'));
  }

  /** The registered and declared classes and those that their members lead to, nearest first. */
  Set<Class<?>> reachable() {
    Set<Class<?>> found = reachable;
    if (found == null) {
      found = new LinkedHashSet<>();
      Deque<JavaType> pending = new ArrayDeque<>();
      for (Class<?> type : registered) {
        pending.add(JavaType.of(type));
      }
      pending.addAll(declared);
      Set<Class<?>> visited = new HashSet<>();
      while (!pending.isEmpty()) {
        JavaType type = pending.remove();
        pending.addAll(type.arguments);
        if (visited.add(type.raw)) {
          visit(type.raw, found, pending);
        }
      }
      reachable = found;
    }
    return found;
  }

  private void visit(Class<?> type, Set<Class<?>> found, Deque<JavaType> pending) {
    JavaType raw = JavaType.of(type);
    switch (Kind.of(type)) {
      case LIST, SET -> pending.add(raw.element());
      case MAP -> pending.addAll(List.of(raw.argument(Map.class, 0), raw.argument(Map.class, 1)));
      case OBJECT -> {
        boolean open = alwaysOpaque(type) == null;
        if (open || registered.contains(type)) {
          found.add(type);
        }
        Map<TypeVariable<?>, JavaType> variables = raw.variables();
        for (Method method : Members.methods(callable(type))) {
          pending.add(JavaType.of(method.getGenericReturnType(), null, variables));
          for (Type parameter : method.getGenericParameterTypes()) {
            pending.add(JavaType.of(parameter, null, variables));
          }
        }
        if (open) {
          for (Accessor accessor : Members.accessors(type, ownSupertypes(type))) {
            pending.add(accessor.type(variables));
          }
          for (Class<?> permitted : Members.permitted(type)) {
            pending.add(JavaType.of(permitted));
          }
        }
      }
      default -> {}
    }
  }
}
