package dev.oriscript.engine.signature;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declarations of one or more signature files, with all that is wrong in their form. */
final class Outline {
  private static final int NESTING = 64;

  final List<Problem> problems = new ArrayList<>();
  final Set<String> features = new HashSet<>();
  final Map<String, Node> inputs = new LinkedHashMap<>();
  final Map<String, Node> types = new LinkedHashMap<>();
  final Map<String, Shape> shapes = new HashMap<>();
  final Map<String, Node> impls = new LinkedHashMap<>();
  final Map<String, Node> capabilities = new LinkedHashMap<>();
  final Map<String, Node> patterns = new LinkedHashMap<>();

  /** The type of the script's value, unless it may be any. */
  @Nullable Node result;

  /** The interface that the script implements. */
  @Nullable Node implemented;

  private @Nullable Node script;

  Outline(List<Source> files) {
    for (Source file : files) {
      Problem refusal = Format.refusal(file);
      if (refusal != null) {
        problems.add(refusal);
        continue;
      }
      SyntaxTree tree = Parser.parse(file, NESTING);
      problems.addAll(tree.problems());
      if (tree.problems().isEmpty()) {
        tree.root().nodes().forEach(this::item);
      }
    }
    if (script != null && implemented != null) {
      fault(
              implemented.get(NodeKind.NAME),
              "a script has either inputs or an interface, but here it has both")
          .related(script.get(NodeKind.NAME).span(), "the inputs")
          .help("give each script a signature file of its own name.");
    }
  }

  Problem fault(Node where, String message) {
    Problem problem = Format.fault(where.span(), message);
    problems.add(problem);
    return problem;
  }

  /** The fields and exposed methods that an impl gives a type. */
  List<Node> membersOf(String type) {
    Node impl = impls.get(type);
    return impl == null ? List.of() : impl.all(NodeKind.FUNCTION);
  }

  private void item(Node item) {
    if (item.is(NodeKind.FILE_ATTRIBUTE) && item.name().matches("signature|feature")) {
      features.addAll(Marks.strings(item));
    } else if (item.is(NodeKind.TYPE_DECLARATION)) {
      type(item);
    } else if (item.is(NodeKind.IMPL)) {
      container(item, List.of(), "field");
      add(impls, item.get(NodeKind.IMPL_TYPE).span().text(), item);
    } else if (item.is(NodeKind.TRAIT) && Marks.has(item, "capability")) {
      container(item, List.of("capability"), "async", "blocking");
      add(capabilities, item.name(), item);
    } else if (item.is(NodeKind.TRAIT) && Marks.has(item, "interface")) {
      container(item, List.of("interface"), "optional", "unnamed");
      implemented = agreed(implemented, item, "the interface");
    } else if (item.is(NodeKind.FUNCTION) && Marks.has(item, "pattern")) {
      function(item, "pattern", "lazy");
      add(patterns, item.name(), item);
    } else if (item.is(NodeKind.FUNCTION) && Marks.has(item, "script")) {
      script(item);
    } else {
      fault(item, "this has no meaning in a signature file")
          .help(
              "it holds types and their `impl`s, and what is marked `#script`, `#interface`, `#capability` or `#pattern`.");
    }
  }

  private void script(Node item) {
    script = item;
    if (function(item, "script")) {
      Marks.parameters(item).forEach(input -> add(inputs, Marks.nameOf(input), input));
      if (!Marks.result(item).span().text().equals("Any")) {
        result = agreed(result, Marks.result(item), "the script's result");
      }
    }
  }

  private void type(Node item) {
    only(
        item,
        List.of("record", "bean", "enum", "sealed", "opaque", "name"),
        NodeKind.STRUCT_BODY,
        NodeKind.SUM_BODY);
    List<Shape> marked = new ArrayList<>();
    for (Node mark : item.all(NodeKind.ATTRIBUTE)) {
      Stream.of(Shape.values())
          .filter(shape -> shape.attribute.equals(mark.span().text().replaceAll("\\s", "")))
          .forEach(marked::add);
    }
    Node name = item.get(NodeKind.NAME);
    if (marked.size() != 1) {
      fault(name, "`" + item.name() + "` must be marked as one kind of type")
          .help(
              Stream.of(Shape.values())
                  .map(shape -> shape.attribute)
                  .collect(Collectors.joining("`, `", "the kinds are `", "`.")));
      return;
    }
    Shape shape = marked.get(0);
    Node body = item.last();
    boolean sum = shape == Shape.ENUM || shape == Shape.SEALED;
    if (body.is(NodeKind.SUM_BODY)
        ? !sum
        : body.nodes().isEmpty() ? shape == Shape.SEALED : !shape.listsFields()) {
      fault(
          name,
          "a type marked `"
              + shape.attribute
              + "` "
              + (sum
                  ? "lists names, as in `A | B`"
                  : shape.listsFields()
                      ? "lists fields, as in `{ a: int }`"
                      : "is declared as `{}`"));
    } else if (Format.isReserved(item.name())) {
      fault(name, "`" + item.name() + "` is a built-in type")
          .help("give it another name here, and mark it `#name(\"" + item.name() + "\")`.");
    } else if (!shownName(item).equals(TypeNames.word(shownName(item)))) {
      fault(name, "`" + shownName(item) + "` cannot be the name of a type");
    }
    body.all(NodeKind.VARIANT).forEach(variant -> only(variant, List.of()));
    distinct(body.nodes(), Node::name);
    add(types, item.name(), item);
    shapes.put(item.name(), shape);
  }

  /** What scripts and messages call a type. */
  static String shownName(Node type) {
    return Marks.strings(type, "name").stream().findFirst().orElse(type.name());
  }

  private void container(Node item, List<String> marks, String... marksOfMethods) {
    only(item, marks, NodeKind.FUNCTION, NodeKind.IMPL_TYPE);
    item.all(NodeKind.FUNCTION).forEach(method -> function(method, marksOfMethods));
    if (Marks.has(item, "capability")) {
      distinct(item.all(NodeKind.FUNCTION), Node::name);
    }
  }

  /** Whether a function has the types of its parameters and its result, and nothing more. */
  private boolean function(Node function, String... marks) {
    int before = problems.size();
    boolean pattern = List.of(marks).contains("pattern");
    if (pattern) {
      only(
          function,
          List.of(marks),
          NodeKind.PARAMETERS,
          NodeKind.RETURN_TYPE,
          NodeKind.GENERICS,
          NodeKind.USES);
    } else {
      only(function, List.of(marks), NodeKind.PARAMETERS, NodeKind.RETURN_TYPE);
    }
    if (function.find(NodeKind.RETURN_TYPE) == null) {
      fault(function.get(NodeKind.NAME), "`" + function.name() + "` needs a result type")
          .help("add `-> Any`, or `-> void`.");
    }
    for (Node parameter : Marks.parameters(function)) {
      if (!parameter.node(0).is(NodeKind.NAME_PATTERN)
          || parameter.find(NodeKind.ANNOTATION) == null
          || (!pattern && parameter.find(NodeKind.DEFAULT) != null)) {
        fault(parameter, "a parameter is a name and a type here, as in `count: int`");
      }
    }
    distinct(Marks.parameters(function), Marks::nameOf);
    return problems.size() == before;
  }

  private void only(Node declaration, List<String> marks, NodeKind... parts) {
    for (Node part : declaration.nodes()) {
      if (part.is(NodeKind.ATTRIBUTE)) {
        if (!marks.contains(part.name())) {
          fault(part, "`#" + part.name() + "` has no meaning here").suggest(part.name(), marks);
        }
      } else if (!part.is(NodeKind.NAME) && !List.of(parts).contains(part.kind())) {
        fault(part, "this has no meaning in a signature file");
      }
    }
  }

  private void distinct(List<Node> nodes, Function<Node, String> name) {
    Set<String> seen = new HashSet<>();
    for (Node node : nodes) {
      if (!seen.add(name.apply(node))) {
        fault(node, "`" + name.apply(node) + "` is declared twice");
      }
    }
  }

  private void add(Map<String, Node> known, String name, Node item) {
    known.put(name, agreed(known.get(name), item, "`" + name + "`"));
  }

  /** Files that one host wrote repeat its types, which is no fault. */
  private Node agreed(@Nullable Node earlier, Node item, String what) {
    if (earlier != null && !Marks.tokens(earlier).equals(Marks.tokens(item))) {
      fault(place(item), what + " is declared in two different ways")
          .related(place(earlier).span(), "first declared here")
          .help("remove one, or give each script a signature file of its own name.");
    }
    return earlier == null ? item : earlier;
  }

  private static Node place(Node item) {
    return Objects.requireNonNullElse(item.find(NodeKind.NAME), item);
  }
}
