package dev.oriscript.engine.types;

/** Something that a module can declare and another can import. */
public interface Symbol {}
