package dev.oriscript.engine.signature;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Result;
import dev.oriscript.capability.Blocking;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.reactivestreams.Publisher;

/**
 * The classes that an outline describes, in a loader of their own. The checker takes them as it
 * takes the host's, which is why it finds the same in a script. Faults go to the outline.
 */
final class StandIns extends ClassLoader {
  /** The engine reads no field of a class in such a package, as of any that is Java's own. */
  private static final String PLATFORM = "javax/";

  private static final String ROOT = "ori/signature/";
  private static final String SCRIPT = ROOT + "Script";

  /** The names of the interfaces that hold the exposed methods. */
  final Set<String> exposed = new HashSet<>();

  private final Outline outline;
  private final Map<String, StandIn> drafts = new HashMap<>();
  private final Map<Node, String> scriptFields = new HashMap<>();

  /** The sealed interfaces that each type is under. */
  private final Map<String, List<String>> parents = new HashMap<>();

  StandIns(Outline outline) {
    super(StandIns.class.getClassLoader());
    this.outline = outline;
    outline.types.values().forEach(this::adopt);
    outline.types.values().forEach(this::writeType);
    outline.capabilities.values().forEach(this::writeCapability);
    outline.impls.forEach((type, impl) -> declared(type, impl.get(NodeKind.IMPL_TYPE)));
    writeScript();
  }

  Class<?> type(String name) throws ClassNotFoundException {
    return load(internal(name));
  }

  Class<?> capability(String name) throws ClassNotFoundException {
    return load(ROOT + "capability/" + name);
  }

  /** The type of the script's input or result, or of a parameter or result of its interface. */
  java.lang.reflect.Type javaType(Node type) throws ReflectiveOperationException {
    return load(SCRIPT).getField(fieldFor(type)).getGenericType();
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return loadClass(name.replace('/', '.'));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    StandIn draft = drafts.get(name);
    if (draft == null) {
      throw new ClassNotFoundException(name);
    }
    byte[] bytes = draft.writer.toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  private StandIn start(String name, int access, String parent, List<String> interfaces) {
    StandIn draft = new StandIn(name, access, parent, interfaces);
    drafts.put(draft.name(), draft);
    return draft;
  }

  /** Each has a package of its own, since several may have one simple name. */
  private String internal(String type) {
    return (outline.shapes.get(type) == Shape.PLATFORM ? PLATFORM : "")
        + ROOT
        + "type/"
        + type
        + "/"
        + Outline.shownName(requireNonNull(outline.types.get(type)));
  }

  private void adopt(Node type) {
    if (outline.shapes.get(type.name()) != Shape.SEALED) {
      return;
    }
    for (Node variant : type.last().nodes()) {
      Shape shape = outline.shapes.get(variant.name());
      if (shape == Shape.RECORD || shape == Shape.ENUM) {
        parents
            .computeIfAbsent(variant.name(), name -> new ArrayList<>())
            .add(internal(type.name()));
      } else if (declared(variant.name(), variant)) {
        outline.fault(
            variant,
            "`" + variant.name() + "` is under a sealed type, so it must be a record or an enum");
      }
    }
  }

  private void writeType(Node type) {
    String name = internal(type.name());
    Shape shape = requireNonNull(outline.shapes.get(type.name()));
    List<String> interfaces = new ArrayList<>(parents.getOrDefault(type.name(), List.of()));
    if (shape == Shape.RESOURCE) {
      interfaces.add("java/lang/AutoCloseable");
    }
    List<Node> fields = new ArrayList<>();
    List<Node> methods = new ArrayList<>();
    outline
        .membersOf(type.name())
        .forEach(each -> (Marks.has(each, "field") ? fields : methods).add(each));
    if (!methods.isEmpty()) {
      interfaces.add(writeExposed(type.name(), methods));
    }
    StandIn draft =
        switch (shape) {
          case RECORD ->
              start(name, Opcodes.ACC_FINAL | Opcodes.ACC_RECORD, "java/lang/Record", interfaces);
          case ENUM ->
              start(name, Opcodes.ACC_FINAL | Opcodes.ACC_ENUM, "java/lang/Enum", interfaces);
          case SEALED -> start(name, StandIn.INTERFACE, StandIn.OBJECT, interfaces);
          default -> start(name, 0, StandIn.OBJECT, interfaces);
        };
    Map<String, String> listed = new LinkedHashMap<>();
    type.last()
        .all(NodeKind.FIELD)
        .forEach(field -> listed.put(field.name(), signature(field.last())));
    List<String> variants = type.last().all(NodeKind.VARIANT).stream().map(Node::name).toList();
    switch (shape) {
      case RECORD -> draft.components(listed);
      case ENUM -> draft.constants(variants);
      case SEALED ->
          variants.stream()
              .filter(outline.types::containsKey)
              .forEach(variant -> draft.writer.visitPermittedSubclass(internal(variant)));
      default -> listed.forEach(draft::field);
    }
    for (Node field : fields) {
      String result = signature(Marks.result(field));
      if (listed.put(field.name(), result) != null) {
        outline.fault(field.get(NodeKind.NAME), "`" + field.name() + "` is declared twice");
      } else if (shape != Shape.SEALED) {
        draft.field(field.name(), result);
      } else {
        boolean shared = variants.stream().allMatch(variant -> hasComponent(variant, field.name()));
        draft.method(
            shared ? field.name() : Docs.getter("get", field.name()), Map.of(), result, false);
      }
    }
  }

  private boolean hasComponent(String type, String name) {
    Node record = outline.types.get(type);
    return record != null
        && record.last().all(NodeKind.FIELD).stream().anyMatch(field -> field.name().equals(name));
  }

  /** They have an interface of their own, so that a getter among them makes no field. */
  private String writeExposed(String type, List<Node> methods) {
    String name = PLATFORM + ROOT + "methods/" + type;
    StandIn draft = start(name, StandIn.INTERFACE, StandIn.OBJECT, List.of());
    exposed.add(draft.name());
    methods.forEach(method -> writeDirect(draft, method));
    return name;
  }

  private void writeCapability(Node trait) {
    StandIn draft =
        start(ROOT + "capability/" + trait.name(), StandIn.INTERFACE, StandIn.OBJECT, List.of());
    for (Node method : trait.all(NodeKind.FUNCTION)) {
      if (Marks.has(method, "async")) {
        draft.method(method.name(), parameters(method), promise(Marks.result(method)), false);
        continue;
      }
      MethodVisitor written = writeDirect(draft, method);
      if (written != null && Marks.has(method, "blocking")) {
        written.visitAnnotation(Blocking.class.descriptorString(), true).visitEnd();
      }
    }
  }

  private @Nullable MethodVisitor writeDirect(StandIn draft, Node method) {
    Node value = Marks.fallible(Marks.result(method));
    return draft.method(
        method.name(),
        parameters(method),
        signature(value == null ? Marks.result(method) : value),
        value != null);
  }

  private String promise(Node result) {
    Node value = Marks.fallible(result);
    List<Node> items = Marks.argumentsOf(result, "Iterator");
    if (value != null) {
      return generic(CompletionStage.class, List.of(value));
    } else if (items.size() != 1) {
      outline.fault(
          result, "a method marked `#async` gives a `Result<T, Error>` or an `Iterator<T>`");
    }
    return generic(Publisher.class, items);
  }

  private void writeScript() {
    List<Node> types = new ArrayList<>();
    outline.inputs.values().forEach(input -> types.add(Marks.typeOf(input)));
    if (outline.result != null) {
      types.add(outline.result);
    }
    if (outline.implemented != null) {
      for (Node method : outline.implemented.all(NodeKind.FUNCTION)) {
        Marks.parameters(method).forEach(parameter -> types.add(Marks.typeOf(parameter)));
        types.add(Marks.result(method));
      }
    }
    StandIn draft = start(SCRIPT, 0, StandIn.OBJECT, List.of());
    types.forEach(type -> draft.field(fieldFor(type), signature(type)));
  }

  private String fieldFor(Node type) {
    return scriptFields.computeIfAbsent(type, added -> "type" + scriptFields.size());
  }

  private Map<String, String> parameters(Node method) {
    Map<String, String> parameters = new LinkedHashMap<>();
    Marks.parameters(method)
        .forEach(each -> parameters.put(Marks.nameOf(each), signature(Marks.typeOf(each))));
    return parameters;
  }

  /** A Java type that scripts see as the given one. */
  private String signature(Node type) {
    Format.Plain plain = Format.plain(type.span().text().replaceAll("\\s", ""));
    if (plain != null) {
      return plain.java().descriptorString();
    } else if (type.is(NodeKind.LIST_TYPE) && type.nodes().size() == 1) {
      return generic(List.class, type.nodes());
    } else if (type.is(NodeKind.MAP_TYPE)) {
      return generic(Map.class, type.nodes());
    } else if (Marks.argumentsOf(type, "Option").size() == 1) {
      return generic(Optional.class, type.last().nodes());
    } else if (Marks.argumentsOf(type, "Set").size() == 1) {
      return generic(Set.class, type.last().nodes());
    } else if (Marks.argumentsOf(type, "Result").size() == 2) {
      return generic(Result.class, type.last().nodes());
    }
    String name = type.span().text();
    return "L" + (declared(name, type) ? internal(name) : StandIn.OBJECT) + ";";
  }

  private String generic(Class<?> raw, List<Node> arguments) {
    return arguments.stream()
        .map(this::signature)
        .collect(Collectors.joining("", "L" + raw.getName().replace('.', '/') + "<", ">;"));
  }

  private boolean declared(String name, Node use) {
    if (outline.types.containsKey(name)) {
      return true;
    }
    List<String> known = new ArrayList<>(outline.types.keySet());
    Format.PLAIN.forEach(plain -> known.add(plain.name()));
    outline
        .fault(use, "`" + name + "` is not a type that the host has")
        .suggest(name, known)
        .help("declare it in this file, or use a type that a Java value can have.");
    return false;
  }
}
