package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.Units;
import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.ModuleLoader;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the modules that a script imports, each once, and brings their names in. */
final class Imports {
  private static final int MAX_CHAIN = 200;
  private static final List<String> LEFT_OUT =
      List.of(
          "std.process",
          "std.compress",
          "std.crypto",
          "std.net.tcp",
          "std.net.udp",
          "std.reflect",
          "std.ffi");
  private static final List<String> STANDARD =
      List.of(
          "std.testing",
          "std.json",
          "std.text",
          "std.text.regex",
          "std.time",
          "std.math",
          "std.encoding",
          "std.collections",
          "std.validate",
          "std.async",
          "std.resilience",
          "std.math.rand",
          "std.net.http",
          "std.fs",
          "std.cache",
          "std.log",
          "std.env");

  private final Session session;
  private final Map<String, Namespace> loaded = new HashMap<>();

  /** The modules being declared, the importer before the imported. */
  private final List<String> chain = new ArrayList<>();

  Imports(Session session) {
    this.session = session;
  }

  /** Parses a source, or gives null if it is over the size limit. */
  @Nullable SyntaxTree parse(Source source, Span blamed) {
    session.sourceSize += source.text().length();
    long limit = session.environment.maxSource();
    if (session.sourceSize > limit) {
      session
          .error("E6100", blamed, "the source limit of " + Units.size(limit) + " was exceeded")
          .help("raise it on the builder, or with the system property `ori.limits.source`.");
      return null;
    }
    session.sources.add(source);
    SyntaxTree tree = session.observer == null ? null : session.observer.treeOf(source);
    tree = tree != null ? tree : Parser.parse(source, session.environment.maxNesting());
    session.problems.addAll(tree.problems());
    return tree;
  }

  Declarations declare(SyntaxTree tree, Namespace names, boolean script) {
    chain.add(tree.source().name());
    Declarations declarations = new Declarations(session, names, this);
    declarations.declare(tree.root().nodes(), script);
    chain.remove(chain.size() - 1);
    return declarations;
  }

  void use(Node use, Namespace into) {
    Node path = pathOf(use);
    Namespace module = module(path);
    if (module != null) {
      Index.imports(session, use, module);
    }
    List<Node> items = use.all(NodeKind.USE_ITEM);
    if (items.isEmpty()) {
      String whole = path.is(NodeKind.PATH) ? path.name() : Attributes.word(path);
      String last = whole.substring(Math.max(whole.lastIndexOf('.'), whole.lastIndexOf('/')) + 1);
      Node alias = use.find(NodeKind.ALIAS);
      into.types.put(
          alias == null ? last : alias.name(),
          module == null ? Namespace.BROKEN : new Namespace.Alias(module));
    }
    for (Node item : items) {
      Node alias = item.find(NodeKind.ALIAS);
      String name = alias == null ? item.name() : alias.name();
      if (module == null || !bring(module, item, name, into, seesPrivate(path))) {
        into.values.put(name, Namespace.BROKEN);
        into.types.put(name, Namespace.BROKEN);
      }
      if (use.has("pub")) {
        into.exported.add(name);
      }
    }
  }

  void useExtensions(Node use, Namespace into) {
    Namespace module = module(pathOf(use));
    for (Node item : use.all(NodeKind.EXTENSION_ITEM)) {
      String name = item.last().name();
      if (module == null) {
        continue;
      }
      List<Namespace.Method> methods = module.extensionsNamed(name);
      if (methods.isEmpty()
          || !(module.exported.contains("." + name) || seesPrivate(pathOf(use)))) {
        session
            .error(
                "E2040", item.span(), "this module has no public extension method `" + name + "`")
            .suggest(name, module.extensions.keySet())
            .help("it must be in a `pub extend` block.");
      }
      methods.forEach(method -> Namespace.add(into.extensions, name, method));
      if (use.has("pub")) {
        into.exported.add("." + name);
      }
    }
  }

  private static Node pathOf(Node use) {
    Node path = use.find(NodeKind.PATH);
    return path != null ? path : use.get(NodeKind.LITERAL);
  }

  private static boolean seesPrivate(Node path) {
    String importer = "/" + path.span().source().name().replace('\\', '/');
    return importer.contains("/_test/") && Attributes.word(path).startsWith("../");
  }

  private boolean bring(
      Namespace module, Node item, String name, Namespace into, boolean seesPrivate) {
    String original = item.name();
    Symbol value = module.value(original);
    Symbol type = module.type(original);
    if (module.library && value == null && type == null) {
      value = Library.preludeValue(original);
      type = Library.preludeType(original);
    }
    List<TypeDef.Variant> variants = module.variantsNamed(original);
    Span span = item.get(NodeKind.NAME).span();
    if (value instanceof FunctionDef function && function.hidden && !session.library) {
      value = null;
    }
    if (module.library
        && (Types.builtIn().containsKey(original)
            || Forms.isForm(original)
            || Constructors.builtIn(original) != null)) {
      if (!name.equals(original) && Types.builtIn().containsKey(original)) {
        into.types.put(name, Types.builtIn().get(original));
      }
      if (value == null) {
        return true;
      }
    }
    if (value == null && type == null && variants.isEmpty()) {
      session
          .error("E2040", span, "this module has no `" + original + "`")
          .suggest(original, Generics.both(module.valueNames(), module.typeNames()));
      return false;
    }
    boolean exported =
        module.exported.contains(original)
            || variants.stream().anyMatch(v -> module.exported.contains(v.owner().name));
    if (!exported && !module.library && !seesPrivate && !item.has("::")) {
      session
          .error("E2041", span, "`" + original + "` is private to its module")
          .help("mark it `pub` there, or import it as `::" + original + "`.");
    }
    Symbol earlier = value != null ? into.values.put(name, value) : null;
    Symbol earlierType = type != null ? into.types.put(name, type) : null;
    if ((earlier != null && !earlier.equals(value))
        || (earlierType != null && !earlierType.equals(type))) {
      session
          .error("E2006", item.span(), "`" + name + "` is imported twice")
          .help("rename one with `as`.");
    }
    variants.forEach(variant -> Namespace.add(into.variants, name, variant));
    if (type instanceof TypeDef def) {
      into.addVariants(def);
    } else if (type instanceof TraitDef trait
        && !trait.standard
        && item.find(NodeKind.WITHOUT_DEF) == null) {
      Namespace.DefaultImpl fallback = module.defaults.get(trait);
      Namespace.DefaultImpl other = fallback == null ? null : into.defaults.put(trait, fallback);
      if (other != null && !other.equals(fallback)) {
        session
            .error(
                "E1000", item.span(), "conflicting default implementations of `" + original + "`")
            .help("import one of them as `" + original + " without def`.");
      }
    }
    return true;
  }

  private @Nullable Namespace module(Node path) {
    if (path.is(NodeKind.ERROR)) {
      return null;
    }
    String name = path.is(NodeKind.PATH) ? path.name() : Attributes.word(path);
    if (!path.is(NodeKind.PATH) && !name.startsWith("std.")) {
      return file(name, path.span());
    }
    Namespace module = Library.module(name);
    if (module == null && LEFT_OUT.stream().anyMatch(name::startsWith)) {
      session.problems.add(
          Messages.notAvailable(
              path.span(), "`" + name + "`", "the host can offer it as a capability."));
    } else if (module == null) {
      session
          .error("E2042", path.span(), "there is no module `" + name + "`")
          .suggest(name, STANDARD)
          .help("a file is imported by its path in quotes, as in `use \"./rules\" { total }`.");
    }
    return module;
  }

  private @Nullable Namespace file(String path, Span span) {
    ModuleLoader loader = session.environment.modules();
    if (loader == null) {
      session
          .error("E2042", span, "cannot import `" + path + "`: this engine has no modules")
          .help("the host must give the engine a module resolver.");
      return null;
    }
    Source source;
    try {
      source = loader.load(span.source(), path);
    } catch (IOException e) {
      session.error("E2042", span, "cannot import `" + path + "`: " + e.getMessage());
      return null;
    }
    if (source == null) {
      session
          .error("E2042", span, "there is no module `" + path + "`")
          .help(
              "it means `"
                  + path
                  + ".ori` or `"
                  + path
                  + "/mod.ori`, starting from this file's folder.");
      return null;
    }
    if (chain.contains(source.name())) {
      String cycle = String.join(" -> ", chain.subList(chain.indexOf(source.name()), chain.size()));
      session
          .error("E2043", span, "circular import: " + cycle + " -> " + source.name())
          .help("move what they share into a module of its own.");
      return null;
    }
    if (chain.size() >= MAX_CHAIN) {
      session.error("E6100", span, "imports are nested more than " + MAX_CHAIN + " deep");
      return null;
    }
    if (!loaded.containsKey(source.name())) {
      SyntaxTree tree = parse(source, span);
      if (tree == null) {
        return null;
      }
      Namespace names = new Namespace(false, null);
      loaded.put(source.name(), names);
      LargeStack.ensure(() -> declare(tree, names, false));
    }
    return loaded.get(source.name());
  }
}
