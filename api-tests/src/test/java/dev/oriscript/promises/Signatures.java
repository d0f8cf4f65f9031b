package dev.oriscript.promises;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists what a host can compile against, with one line for each type and each member. The lines are
 * put together here, since what {@code toGenericString} gives differs between releases of Java.
 */
final class Signatures {
  /** The packages that are exported only to Ori's own modules. */
  private static final Pattern HIDDEN = Pattern.compile(".*\\.(internal|spi)\\..*");

  private static final Pattern COMMON_PACKAGE =
      Pattern.compile("\\bjava\\.(lang|util)\\.(?=[A-Z])");
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int SHOWN =
      Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.STATIC | Modifier.FINAL;

  private Signatures() {}

  /** The lines of all types in the jar or folder that the given one comes from. */
  static SortedSet<String> ofModule(Class<?> member)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path home = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    SortedSet<String> lines = new TreeSet<>();
    for (String name : classNames(home)) {
      Class<?> type = Class.forName(name, false, member.getClassLoader());
      if ((type.getModifiers() & VISIBLE) != 0) {
        lines.addAll(of(type));
      }
    }
    return lines;
  }

  /** The lines of a type, its members, and the types in it. */
  static SortedSet<String> of(Class<?> type) {
    List<String> parts = new ArrayList<>(List.of(" " + header(type)));
    for (Field field : type.getDeclaredFields()) {
      if ((field.getModifiers() & VISIBLE) != 0) {
        String declared = nullness(field.getAnnotatedType()) + field.getGenericType().getTypeName();
        parts.add("#" + field.getName() + ": " + declared + modifiers(field.getModifiers()));
      }
    }
    Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !isImplied(member))
        .forEach(member -> parts.add("#" + signature(member)));

    SortedSet<String> lines = new TreeSet<>();
    for (String part : parts) {
      lines.add(type.getName() + COMMON_PACKAGE.matcher(part).replaceAll(""));
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      if ((nested.getModifiers() & VISIBLE) != 0) {
        lines.addAll(of(nested));
      }
    }
    return lines;
  }

  private static List<String> classNames(Path home) throws IOException {
    if (Files.isDirectory(home)) {
      return topLevelNames(home, File.separator);
    }
    try (FileSystem jar = FileSystems.newFileSystem(home)) {
      return topLevelNames(jar.getPath("/"), jar.getSeparator());
    }
  }

  private static List<String> topLevelNames(Path root, String separator) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString().replace(separator, "."))
          .filter(name -> name.matches("[\\w.]+\\.class") && !HIDDEN.matcher(name).matches())
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .toList();
    }
  }

  private static String header(Class<?> type) {
    if (type.isAnnotation()) {
      Target target = type.getAnnotation(Target.class);
      return "@interface" + (target == null ? "" : " on " + List.of(target.value()));
    }
    String variables = variables(type.getTypeParameters());
    String interfaces = clause(" implements ", type.getGenericInterfaces());
    if (type.isEnum()) {
      return "enum" + interfaces;
    }
    if (type.isRecord()) {
      Stream<String> names = Stream.of(type.getRecordComponents()).map(RecordComponent::getName);
      return "record" + variables + names.collect(joining(", ", "(", ")")) + interfaces;
    }
    String permits = type.isSealed() ? clause(" permits ", type.getPermittedSubclasses()) : "";
    if (type.isInterface()) {
      return "interface" + variables + clause(" extends ", type.getGenericInterfaces()) + permits;
    }
    Type parent = type.getGenericSuperclass();
    String extended = parent.equals(Object.class) ? "" : " extends " + parent.getTypeName();
    return "class" + variables + extended + interfaces + permits + modifiers(type.getModifiers());
  }

  /** Whether a host has the member whatever the type declares. */
  private static boolean isImplied(Executable member) {
    String name = member.getName() + "/" + member.getParameterCount();
    return member.isSynthetic()
        || List.of("equals/1", "hashCode/0", "toString/0").contains(name)
        || (member.getDeclaringClass().isEnum() && List.of("values/0", "valueOf/1").contains(name));
  }

  private static String signature(Executable member) {
    List<String> parameters = new ArrayList<>();
    Type[] types = member.getGenericParameterTypes();
    for (int i = 0; i < types.length; i++) {
      String name = nullness(member.getAnnotatedParameterTypes()[i]) + types[i].getTypeName();
      boolean rest = member.isVarArgs() && i == types.length - 1;
      parameters.add(rest ? name.replaceFirst("\\[]$", "...") : name);
    }
    String result = "";
    if (member instanceof Method method) {
      result = ": " + nullness(method.getAnnotatedReturnType());
      result += method.getGenericReturnType().getTypeName();
      result += method.getDefaultValue() == null ? "" : " [optional]";
    }
    return (member instanceof Constructor<?> ? "new" : member.getName())
        + variables(member.getTypeParameters())
        + "("
        + String.join(", ", parameters)
        + ")"
        + result
        + clause(" throws ", member.getGenericExceptionTypes())
        + modifiers(member.getModifiers());
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables).map(Signatures::variable).collect(joining(", ", "<", ">"));
  }

  private static String variable(TypeVariable<?> variable) {
    String bounds = Stream.of(variable.getBounds()).map(Type::getTypeName).collect(joining(" & "));
    return variable.getName() + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
  }

  private static String clause(String keyword, Type[] types) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(Type::getTypeName).sorted().collect(joining(", ", keyword, ""));
  }

  private static String nullness(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class) ? "@Nullable " : "";
  }

  private static String modifiers(int modifiers) {
    return (modifiers & SHOWN) == 0 ? "" : " [" + Modifier.toString(modifiers & SHOWN) + "]";
  }
}
