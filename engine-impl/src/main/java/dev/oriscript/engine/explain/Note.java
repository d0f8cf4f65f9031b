package dev.oriscript.engine.explain;

import dev.oriscript.Explanation;
import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.List;

/** An expression whose evaluations are recorded, known by its identity. */
public final class Note {
  final Span span;

  /** The variable, field or key that it reads, which the host may want masked. */
  final String name;

  Explanation.Kind kind = Explanation.Kind.VALUE;

  /** The parts that may be skipped, in order. */
  final List<Note> alternatives = new ArrayList<>(0);

  /** Whether it says nothing that its source does not, unless it is one of several ways. */
  final boolean obvious;

  boolean alternative;

  /** What to show as its source. */
  Span shown;

  Note(Span span, String name, boolean obvious) {
    this.span = span;
    this.name = name;
    this.obvious = obvious;
    this.shown = span;
  }
}
