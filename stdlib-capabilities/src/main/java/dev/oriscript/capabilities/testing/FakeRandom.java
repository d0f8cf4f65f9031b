package dev.oriscript.capabilities.testing;

import dev.oriscript.capability.Random;
import java.util.concurrent.atomic.AtomicLong;

/** Gives the listed bits in turn, and then starts again. */
public final class FakeRandom implements Random {
  private final long[] bits;
  private final AtomicLong draws = new AtomicLong();

  /** Each value is the 64 bits of one draw. */
  public FakeRandom(long... bits) {
    if (bits.length == 0) {
      throw new IllegalArgumentException("FakeRandom needs at least one value");
    }
    this.bits = bits.clone();
  }

  /** How often it has been drawn from. */
  public long draws() {
    return draws.get();
  }

  @Override
  public long nextLong() {
    return bits[Math.floorMod(draws.getAndIncrement(), bits.length)];
  }
}
