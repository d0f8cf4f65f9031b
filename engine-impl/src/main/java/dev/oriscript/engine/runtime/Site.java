package dev.oriscript.engine.runtime;

import dev.oriscript.engine.source.Span;

/** A place where a run can fail: a line of its call stack. */
public record Site(String function, Span span) {}
