package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;
import java.util.Set;

/** A host's set. */
final class SetView extends OriSet implements View {
  private final Set<?> set;
  private final Inbound whole;

  SetView(Set<?> set, Inbound whole) {
    this.set = set;
    this.whole = whole;
  }

  @Override
  public Object origin() {
    return set;
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public boolean contains(Run run, Object value) {
    return new HostKeys(set, whole.first()).find(run, value);
  }

  @Override
  public OriList toList() {
    return new ListView.OfArray(set.toArray(), whole, whole.first());
  }
}
