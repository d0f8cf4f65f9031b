package dev.oriscript.engine.signature;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Name;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.grants.CapabilityMethod;
import dev.oriscript.engine.grants.Grants;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.Delivery;
import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostMethod;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.host.HostVariant;
import dev.oriscript.engine.host.Property;
import dev.oriscript.engine.signature.Layout.Entry;
import dev.oriscript.pattern.AsyncPattern;
import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Writes what an environment offers to scripts as a signature file. */
public final class SignatureWriter {
  private final Environment environment;
  private final HostModel host;
  private final TypeNames names;
  private final Layout out = new Layout();

  private SignatureWriter(Environment environment) {
    this.environment = environment;
    this.host = environment.host();
    this.names = new TypeNames(host);
    out.next("").line(Format.HEADER);
    for (String feature : new TreeSet<>(environment.features())) {
      out.attribute("#!feature", List.of(Layout.quote(feature)));
    }
  }

  /** For a script with declared inputs. The environment's model knows their types. */
  public static String ofScript(
      Environment environment,
      Map<String, Type> inputs,
      Map<String, String> docs,
      Class<?> result) {
    SignatureWriter writer = new SignatureWriter(environment);
    List<Entry> parameters = new ArrayList<>();
    inputs.forEach(
        (name, type) ->
            parameters.add(
                writer.entry(name, writer.host.typeOf(type), docs.getOrDefault(name, ""))));
    writer
        .out
        .next("")
        .line("#script")
        .function("script", parameters, writer.names.of(writer.host.typeOf(result)), List.of());
    return writer.finish();
  }

  /** For a script that implements an interface. The environment's model knows its types. */
  public static String ofInterface(Environment environment, Class<?> type) {
    SignatureWriter writer = new SignatureWriter(environment);
    List<Method> methods = Callback.methodsOf(type);
    writer
        .out
        .next(Docs.of(type))
        .line("#interface")
        .block(
            "trait " + TypeNames.identifier(type.getSimpleName()),
            methods.isEmpty(),
            () -> methods.forEach(method -> writer.required(writer.host.method(type, method))));
    return writer.finish();
  }

  private String finish() {
    new TreeMap<>(environment.extensions().capabilities()).forEach(this::capability);
    new TreeMap<>(environment.extensions().patterns()).values().forEach(this::pattern);
    for (HostClass type = names.nextUndeclared(); type != null; type = names.nextUndeclared()) {
      type(type);
      members(type);
    }
    return out.toString();
  }

  private void required(HostMethod method) {
    Method java = method.javaMethod();
    out.next(Docs.of(java));
    if (java.isDefault()) {
      out.line("#optional");
    }
    if (Stream.of(java.getParameters())
        .anyMatch(each -> !each.isNamePresent() && !each.isAnnotationPresent(Name.class))) {
      out.line("#unnamed");
    }
    header(method, names.of(method.payloadType()));
  }

  private void capability(String name, Class<?> type) {
    List<CapabilityMethod> methods = CapabilityMethod.all(host, name, type);
    out.next(Docs.of(type))
        .line("#capability")
        .block("trait " + name, methods.isEmpty(), () -> methods.forEach(this::granted));
  }

  private void granted(CapabilityMethod granted) {
    HostMethod method = granted.signature();
    out.next(Docs.of(method.javaMethod()));
    if (granted.waits()) {
      out.line(method.delivery() == Delivery.DIRECT ? "#blocking" : "#async");
    }
    String payload = names.of(method.payloadType());
    header(
        method,
        switch (method.delivery()) {
          case DIRECT -> names.of(method.resultType());
          case ONE -> "Result<" + payload + ", Error>";
          case MANY -> "Iterator<" + payload + ">";
        });
  }

  private void header(HostMethod method, String result) {
    List<Entry> parameters = new ArrayList<>(List.of(new Entry("self", "")));
    Parameter[] java = method.javaMethod().getParameters();
    List<HostType> types = method.parameterTypes();
    for (int i = 0; i < java.length; i++) {
      parameters.add(entry(method.parameterNames().get(i), types.get(i), Docs.of(java[i])));
    }
    out.function(TypeNames.word(method.name()), parameters, result, List.of());
  }

  private Entry entry(String name, HostType type, String doc) {
    return new Entry(TypeNames.word(name) + ": " + names.of(type), doc);
  }

  private void pattern(PatternDefinition pattern) {
    String shape =
        pattern instanceof StagePattern
            ? "stage"
            : pattern instanceof AsyncPattern ? "async" : "function";
    out.next(pattern.doc()).attribute("#pattern", List.of(Layout.quote(shape)));
    List<String> lazy = new ArrayList<>();
    List<Entry> parameters = new ArrayList<>();
    for (PatternArgument argument : pattern.arguments()) {
      String otherwise = argument.defaultValue().map(value -> " = " + value).orElse("");
      parameters.add(new Entry(argument.name() + ": " + argument.type() + otherwise, ""));
      if (argument.isLazy()) {
        lazy.add(Layout.quote(argument.name()));
      }
    }
    if (!lazy.isEmpty()) {
      out.attribute("#lazy", lazy);
    }
    List<String> generics = pattern.typeParameters();
    out.function(
        pattern.name() + (generics.isEmpty() ? "" : "<" + String.join(", ", generics) + ">"),
        parameters,
        pattern.resultType(),
        pattern.capabilities().stream().map(Grants::nameOf).sorted().toList());
  }

  private void type(HostClass type) {
    Shape shape = Shape.of(type);
    String name = names.of(type);
    out.next(Docs.of(type.javaClass())).line(shape.attribute);
    if (!name.equals(type.name())) {
      out.attribute("#name", List.of(Layout.quote(TypeNames.word(type.name()))));
    }
    String head = (type.equals(host.named(type.name())) ? "pub type " : "type ") + name;
    if (!type.variants().isEmpty()) {
      out.sum(
          head,
          type.variants().stream().map(variant -> variant(shape, variant)).distinct().toList());
    } else {
      List<Property> fields = shape.listsFields() ? type.properties() : List.of();
      out.struct(
          head,
          fields.stream()
              .map(
                  field ->
                      entry(
                          field.name(), field.type(), Docs.ofField(type.javaClass(), field.name())))
              .toList());
    }
  }

  private Entry variant(Shape shape, HostVariant variant) {
    return shape == Shape.SEALED
        ? new Entry(names.of(variant.hostClass()), "")
        : new Entry(
            TypeNames.identifier(variant.name()),
            Docs.ofField(variant.hostClass().javaClass(), variant.name()));
  }

  /** The fields that the type's own declaration has no room for, and the exposed methods. */
  private void members(HostClass type) {
    List<Property> fields = new ArrayList<>();
    type.propertyNames().forEach(name -> fields.add(requireNonNull(type.property(name))));
    if (Shape.of(type).listsFields()) {
      fields.removeAll(type.properties());
    }
    // Overloads for `int` and for `long` are one to a script.
    Map<List<Object>, HostMethod> methods = new LinkedHashMap<>();
    type.methods()
        .forEach(each -> methods.putIfAbsent(List.of(each.name(), each.parameterTypes()), each));
    if (fields.isEmpty() && methods.isEmpty()) {
      return;
    }
    out.next("")
        .block(
            "impl " + names.of(type),
            false,
            () -> {
              for (Property field : fields) {
                out.next(Docs.ofField(type.javaClass(), field.name()))
                    .line("#field")
                    .function(
                        TypeNames.word(field.name()),
                        List.of(new Entry("self", "")),
                        names.of(field.type()),
                        List.of());
              }
              for (HostMethod method : methods.values()) {
                out.next(Docs.of(method.javaMethod()));
                header(method, names.of(method.resultType()));
              }
            });
  }
}
