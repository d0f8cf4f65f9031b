package dev.oriscript.engine.signature;

import dev.oriscript.engine.host.HostClass;

/** The kinds of type that a host has, each with the attribute that marks it in a file. */
enum Shape {
  RECORD("#record"),
  BEAN("#bean"),
  ENUM("#enum"),
  SEALED("#sealed"),
  PLATFORM("#opaque(\"platform\")"),
  RESOURCE("#opaque(\"resource\")"),
  CAPABILITY("#opaque(\"capability\")");

  final String attribute;

  Shape(String attribute) {
    this.attribute = attribute;
  }

  static Shape of(HostClass type) {
    String opaque = type.whyOpaque();
    if (opaque != null) {
      return opaque.startsWith("it is a resource")
          ? RESOURCE
          : opaque.startsWith("it is a granted capability") ? CAPABILITY : PLATFORM;
    } else if (type.javaClass().isRecord()) {
      return RECORD;
    } else if (type.javaClass().isEnum()) {
      return ENUM;
    }
    return type.variants().isEmpty() ? BEAN : SEALED;
  }

  /** Whether the declaration of such a type holds its fields. */
  boolean listsFields() {
    return this == RECORD || this == BEAN;
  }
}
