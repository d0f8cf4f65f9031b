package dev.oriscript.engine.reference;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the public declarations of a parsed file. */
final class Items {
  private static final Set<NodeKind> AFTER_SIGNATURE =
      Set.of(NodeKind.BODY, NodeKind.FUNCTION, NodeKind.ASSOCIATED_TYPE);

  private Items() {}

  static List<Item> of(Node file) {
    List<Item> items = new ArrayList<>();
    Set<String> privateTypes = new HashSet<>();
    for (Node type : file.all(NodeKind.TYPE_DECLARATION)) {
      if (!isPublic(type)) {
        privateTypes.add(type.name());
      }
    }
    for (Node written : file.nodes()) {
      Node node = written.is(NodeKind.STATEMENT) ? written.last() : written;
      if (node.is(NodeKind.IMPL) && node.find(NodeKind.IMPL_TRAIT) == null) {
        String owner = nameOf(node.get(NodeKind.IMPL_TYPE).last());
        if (!privateTypes.contains(owner)) {
          addMembers(node, owner, items);
        }
      } else if (isPublic(node)) {
        switch (node.kind()) {
          case FUNCTION -> items.add(item(Item.Kind.FUNCTION, "", node));
          case LET -> items.add(item(Item.Kind.CONSTANT, "", node));
          case TYPE_DECLARATION -> items.add(item(Item.Kind.TYPE, "", node));
          case TRAIT -> {
            items.add(item(Item.Kind.TRAIT, "", node));
            addMembers(node, node.name(), items);
          }
          default -> {}
        }
      }
    }
    return List.copyOf(items);
  }

  private static void addMembers(Node declaration, String owner, List<Item> items) {
    for (Node member : declaration.all(NodeKind.FUNCTION)) {
      if (attributes(member, "hidden").isEmpty()) {
        boolean field = !attributes(member, "field").isEmpty();
        items.add(item(field ? Item.Kind.FIELD : Item.Kind.FUNCTION, owner, member));
      }
    }
  }

  private static boolean isPublic(Node declaration) {
    return declaration.has("pub") && attributes(declaration, "hidden").isEmpty();
  }

  private static List<Node> attributes(Node declaration, String name) {
    return declaration.all(NodeKind.ATTRIBUTE).stream().filter(a -> a.name().equals(name)).toList();
  }

  /** A named type without its arguments; any other, such as {@code [T]}, as it is written. */
  private static String nameOf(Node type) {
    return type.is(NodeKind.NAMED_TYPE) ? type.get(NodeKind.PATH).name() : type.span().text();
  }

  private static Item item(Item.Kind kind, String owner, Node declaration) {
    List<String> prose = new ArrayList<>();
    List<String> examples = new ArrayList<>();
    for (String line : declaration.docs().lines().toList()) {
      if (!line.startsWith("> ")) {
        prose.add(line);
      } else if (!examples.isEmpty() && line.length() > 2 && " })]".indexOf(line.charAt(2)) >= 0) {
        int last = examples.size() - 1;
        examples.set(last, examples.get(last) + "\n" + line.substring(2));
      } else {
        examples.add(line.substring(2));
      }
    }
    List<String> otherNames =
        attributes(declaration, "also").stream()
            .flatMap(also -> also.get(NodeKind.ARGUMENTS).nodes().stream())
            .map(argument -> argument.span().text())
            .toList();
    return new Item(
        kind,
        owner,
        (kind == Item.Kind.CONSTANT ? declaration.get(NodeKind.NAME_PATTERN) : declaration).name(),
        otherNames,
        signature(kind, declaration),
        String.join("\n", prose).strip(),
        List.copyOf(examples));
  }

  private static String signature(Item.Kind kind, Node declaration) {
    List<Node> parts = declaration.nodes();
    int start = declaration.span().start();
    int end = start;
    for (Node part : parts) {
      if (part.is(NodeKind.ATTRIBUTE)) {
        start = part.span().end();
      } else if (AFTER_SIGNATURE.contains(part.kind()) || isUnseenValue(kind, declaration, part)) {
        break;
      } else {
        end = Math.max(end, part.span().end());
      }
    }
    String text = declaration.span().source().text().substring(start, end);
    String line = oneLine(text).replaceFirst("^pub ", "");
    return kind == Item.Kind.FIELD ? line.replaceFirst("^@(\\w+) \\((self)?\\) ->", "$1:") : line;
  }

  /** Whether it is the value of a constant, or the empty body that a native type is given. */
  private static boolean isUnseenValue(Item.Kind kind, Node declaration, Node part) {
    return part.equals(declaration.last())
        && (kind == Item.Kind.CONSTANT
            || (part.is(NodeKind.STRUCT_BODY) && part.nodes().isEmpty()));
  }

  /** Joins lines of code, without their comment lines and the commas before a closing bracket. */
  static String oneLine(String code) {
    return code.replaceAll("(?m)^\\s*//.*$", "")
        .strip()
        .replaceAll("\\(\\n\\s*", "(")
        .replaceAll(",?\\n\\s*\\)", ")")
        .replaceAll(",?\\n\\s*}", " }")
        .replaceAll("\\s*\\n\\s*", " ");
  }
}
