package dev.oriscript.tooling.ide;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.check.Observer;
import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.signature.Declaration;
import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a script is checked against.
 *
 * @param inputs with their types
 * @param result what its value must convert to, or null for anything
 */
record Host(HostSignature signature, Map<String, HostType> inputs, @Nullable HostType result) {
  static final Host NONE = new Host(HostSignature.NONE, Map.of(), null);

  boolean isDescribed() {
    return !signature.files().isEmpty();
  }

  /** The same, with its declaration in the signature file if it is the host's. */
  Referent locate(Referent referent) {
    Declaration found = isDescribed() ? declarationOf(referent) : null;
    return found == null
        ? referent
        : new Referent(
            referent.kind(),
            referent.name(),
            found.span(),
            referent.type(),
            referent.function(),
            referent.owner(),
            referent.host());
  }

  private @Nullable Declaration declarationOf(Referent referent) {
    String name = referent.name();
    Declaration type = referent.host() == null ? null : signature.find(referent.host());
    if (type != null) {
      // A variant of a sealed type is a type of its own, and has its fields there.
      return switch (referent.kind()) {
        case TYPE -> type;
        case VARIANT -> either(type.member(name), signature.find(Declaration.Kind.TYPE, name));
        default ->
            either(
                type.name().equals(referent.owner())
                    ? null
                    : member(signature.find(Declaration.Kind.TYPE, referent.owner()), name),
                type.member(name));
      };
    }
    FunctionDef function = referent.function();
    if (function != null && function.trait != null && isHosts(function.trait)) {
      Declaration method =
          member(signature.find(Declaration.Kind.CAPABILITY, function.trait.name), function.name);
      return referent.kind() == Referent.Kind.PARAMETER ? member(method, name) : method;
    }
    return switch (referent.kind()) {
      case INPUT ->
          either(signature.find(Declaration.Kind.INPUT, name), parameterOfInterface(name));
      case PATTERN -> signature.find(Declaration.Kind.PATTERN, name);
      case TRAIT ->
          referent.type() instanceof Type.Dyn dyn && isHosts(dyn.traits().get(0).def())
              ? signature.find(Declaration.Kind.CAPABILITY, name)
              : null;
      default -> null;
    };
  }

  private static boolean isHosts(TraitDef trait) {
    return trait.standard && !trait.isLibrary();
  }

  /** A script that is an expression has the parameters of the interface's method as inputs. */
  private @Nullable Declaration parameterOfInterface(String name) {
    return signature.declarations().stream()
        .filter(each -> each.kind() == Declaration.Kind.INTERFACE)
        .flatMap(each -> each.members().stream())
        .flatMap(method -> Stream.ofNullable(method.member(name)))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Declaration member(@Nullable Declaration owner, String name) {
    return owner == null ? null : owner.member(name);
  }

  private static @Nullable Declaration either(
      @Nullable Declaration one, @Nullable Declaration other) {
    return one != null ? one : other;
  }

  /** All that the signature declares, members included. */
  Stream<Declaration> declarations() {
    return signature.declarations().stream().flatMap(Host::withMembers);
  }

  private static Stream<Declaration> withMembers(Declaration declaration) {
    return Stream.concat(
        Stream.of(declaration), declaration.members().stream().flatMap(Host::withMembers));
  }

  /** Tells of the names in one of the signature's own files. */
  void announce(Document file, Observer observer) {
    declarations()
        .filter(each -> each.span().source().name().equals(file.name()))
        .map(each -> referent(each, file))
        .forEach(each -> observer.name(requireNonNull(each.declaration()), each));
    Trees.visit(
        file.root(),
        node -> {
          Declaration type =
              node.is(NodeKind.PATH) ? signature.find(Declaration.Kind.TYPE, node.name()) : null;
          if (type != null) {
            observer.name(node.span(), referent(type, file));
          }
        });
  }

  private static Referent referent(Declaration declaration, Document file) {
    Referent.Kind kind =
        switch (declaration.kind()) {
          case INPUT -> Referent.Kind.INPUT;
          case TYPE -> Referent.Kind.TYPE;
          case FIELD -> Referent.Kind.FIELD;
          case CONSTANT -> Referent.Kind.VARIANT;
          case METHOD -> Referent.Kind.METHOD;
          case PARAMETER -> Referent.Kind.PARAMETER;
          case CAPABILITY, INTERFACE -> Referent.Kind.TRAIT;
          case PATTERN -> Referent.Kind.PATTERN;
        };
    // A signature outlives the version of the file that it was read from, if the text is the same.
    Span span = declaration.span();
    Source source = span.source().name().equals(file.name()) ? file.source() : span.source();
    return new Referent(
        kind, declaration.name(), source.span(span.start(), span.end()), null, null, "");
  }
}
