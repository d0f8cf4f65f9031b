package dev.oriscript.engine.signature;

import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.check.Extensions;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.signature.Declaration.Kind;
import dev.oriscript.engine.source.ModuleLoader;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.pattern.PatternDefinition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A host as its signature files describe it. A script that is checked against it has the problems
 * that it would have in that host. Immutable and thread-safe.
 *
 * <p>Check a script with {@link #check}, or by its three steps: {@link #environment}, {@link
 * #request}, and after compiling, {@link #problemsOf}.
 */
public final class HostSignature {
  /** How the name of a signature file ends. */
  public static final String SUFFIX = ".sig.ori";

  /** For a script that has no signature file. */
  public static final HostSignature NONE = new HostSignature(List.of(), List.of());

  private final List<Source> files;
  private final List<Problem> problems;
  private final Environment offered;
  private final Contract contract;
  private final List<Declaration> declarations;
  private final Map<Class<?>, Declaration> byClass;

  private HostSignature(List<Source> files, List<Problem> problems) {
    this(files, problems, Environment.defaults(), Contract.NONE, List.of(), Map.of());
  }

  private HostSignature(
      List<Source> files,
      List<Problem> problems,
      Environment offered,
      Contract contract,
      List<Declaration> declarations,
      Map<Class<?>, Declaration> byClass) {
    this.files = List.copyOf(files);
    this.problems = List.copyOf(problems);
    this.offered = offered;
    this.contract = contract;
    this.declarations = List.copyOf(declarations);
    this.byClass = byClass;
  }

  /** Reads files that describe one host together. Mistakes are in {@link #problems()}. */
  public static HostSignature read(List<Source> files) {
    if (files.isEmpty()) {
      return NONE;
    }
    Outline outline = new Outline(files);
    try {
      StandIns classes = outline.problems.isEmpty() ? new StandIns(outline) : null;
      if (classes != null && outline.problems.isEmpty()) {
        HostSignature signature = build(files, outline, classes);
        if (outline.problems.isEmpty()) {
          return signature;
        }
      }
    } catch (ReflectiveOperationException
        | LinkageError
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      // Such as a record of 300 fields, or an enum that is too long for a class file.
      outline.problems.add(
          Format.fault(
              files.get(0).span(0, 0), "no Java host can have this signature: " + e.getMessage()));
    }
    return faulty(files, outline.problems);
  }

  /** One that could not be read, for the given reasons. */
  public static HostSignature faulty(List<Source> files, List<Problem> problems) {
    return new HostSignature(files, problems);
  }

  private static HostSignature build(List<Source> files, Outline outline, StandIns classes)
      throws ReflectiveOperationException {
    List<Declaration> declarations = new ArrayList<>();
    outline.inputs.values().forEach(input -> declarations.add(Declaration.leaf(Kind.INPUT, input)));
    if (outline.implemented != null) {
      declarations.add(trait(Kind.INTERFACE, outline.implemented));
    }
    Map<Class<?>, Declaration> byClass = new LinkedHashMap<>();
    List<Class<?>> named = new ArrayList<>();
    Set<Class<?>> granted = new HashSet<>();
    for (Node type : outline.types.values()) {
      Class<?> standIn = classes.type(type.name());
      byClass.put(standIn, type(outline, type));
      if (type.has("pub")) {
        named.add(standIn);
      }
      if (outline.shapes.get(type.name()) == Shape.CAPABILITY) {
        granted.add(standIn);
      }
    }
    declarations.addAll(byClass.values());
    HostModel host =
        HostModel.of(named, classes.exposed, granted::contains, false)
            .withDeclared(byClass.keySet());
    for (Class<?> standIn : byClass.keySet()) {
      // What Java refuses in a class comes out now, and not in the middle of a script's check.
      host.classOf(standIn).variants();
      host.classOf(standIn).methods();
    }
    Map<String, Class<?>> capabilities = new LinkedHashMap<>();
    for (Node trait : outline.capabilities.values()) {
      capabilities.put(trait.name(), classes.capability(trait.name()));
      declarations.add(trait(Kind.CAPABILITY, trait));
    }
    Map<String, PatternDefinition> patterns = new LinkedHashMap<>();
    for (Node node : outline.patterns.values()) {
      try {
        PatternDefinition pattern = DeclaredPattern.of(node, capabilities);
        Extensions.validate(offering(outline, host, capabilities, Map.of(node.name(), pattern)));
        patterns.put(node.name(), pattern);
        declarations.add(Declaration.function(Kind.PATTERN, node));
      } catch (IllegalArgumentException e) {
        outline.fault(
            node.get(NodeKind.NAME),
            String.valueOf(e.getMessage()).replaceFirst(" \\(\\S+\\):", ":"));
      }
    }
    return new HostSignature(
        files,
        List.of(),
        offering(outline, host, capabilities, patterns),
        Contract.of(outline, classes, host),
        declarations,
        byClass);
  }

  private static Environment offering(
      Outline outline,
      HostModel host,
      Map<String, Class<?>> capabilities,
      Map<String, PatternDefinition> patterns) {
    Environment usual = Environment.defaults();
    return new Environment(
        host,
        null,
        Set.copyOf(outline.features),
        usual.maxSource(),
        usual.maxNesting(),
        new Extensions(host, capabilities, patterns));
  }

  private static Declaration trait(Kind kind, Node trait) {
    return Declaration.of(
        kind, trait, "trait " + trait.name(), methods(trait.all(NodeKind.FUNCTION)));
  }

  private static Declaration type(Outline outline, Node type) {
    List<Declaration> members = new ArrayList<>();
    if (outline.shapes.get(type.name()) != Shape.SEALED) {
      type.last()
          .nodes()
          .forEach(
              member ->
                  members.add(
                      Declaration.leaf(
                          member.is(NodeKind.FIELD) ? Kind.FIELD : Kind.CONSTANT, member)));
    }
    members.addAll(methods(outline.membersOf(type.name())));
    return Declaration.of(Kind.TYPE, type, "type " + Outline.shownName(type), members);
  }

  private static List<Declaration> methods(List<Node> functions) {
    return functions.stream().map(method -> Declaration.function(Kind.METHOD, method)).toList();
  }

  /**
   * The same for a whole folder, where a file that only declares things, and none that the host
   * calls, is a module or holds tests. Such a file owes the host nothing.
   */
  public HostSignature shared() {
    return new HostSignature(files, problems, offered, contract.shared(), declarations, byClass);
  }

  /** The files that it was read from. */
  public List<Source> files() {
    return files;
  }

  /** What is wrong with the files. If anything is, it declares nothing. */
  public List<Problem> problems() {
    return problems;
  }

  /** What the host offers to all of its scripts. */
  public Environment environment(@Nullable ModuleLoader modules) {
    return new Environment(
        offered.host(),
        modules,
        offered.features(),
        offered.maxSource(),
        offered.maxNesting(),
        offered.extensions());
  }

  /**
   * The inputs and the result of a script. For an interface with one required method, that depends
   * on whether the script has a function for it, and finding out takes a check.
   */
  public Request request(Environment environment, Source script) {
    return contract.request(environment, script);
  }

  /** The problems of a compiled {@link #request}, and where it does not fit the interface. */
  public List<Problem> problemsOf(Environment environment, Request request, Compilation checked) {
    return contract.problems(environment, request.source(), checked);
  }

  /** The errors and warnings that the host would find in a script and its imports. */
  public List<Problem> check(Source script, @Nullable ModuleLoader modules) {
    Environment environment = environment(modules);
    Request request = request(environment, script);
    return problemsOf(environment, request, Compilation.of(environment, request));
  }

  /** The inputs, the interface, the types, the capabilities and the patterns. */
  public List<Declaration> declarations() {
    return declarations;
  }

  /** One of {@link #declarations()}, or null. */
  public @Nullable Declaration find(Kind kind, String name) {
    return declarations.stream()
        .filter(each -> each.kind() == kind && each.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** The declaration of a type that the checker has met, or null if it is not from here. */
  public @Nullable Declaration find(HostClass type) {
    return byClass.get(type.javaClass());
  }

  /**
   * The error for a script that lacks the function for a method of its interface.
   *
   * @param sole whether an expression would do as well
   */
  public static Problem missingFunction(
      Source script, String owner, String method, int parameters, boolean sole) {
    String name = Callback.spellings(method).get(1);
    return Problem.error(
            "E2003",
            script.span(0, 0),
            "the script has no function `" + name + "`, which `" + owner + "." + method + "` needs")
        .help(
            "declare `@"
                + name
                + "` with "
                + parameters
                + (parameters == 1 ? " parameter" : " parameters")
                + (sole ? ", or end the script with an expression." : "."));
  }
}
