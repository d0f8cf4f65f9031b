package dev.oriscript.capabilities;

import dev.oriscript.capability.Random;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.SplittableRandom;

/** Sources of random values. They are thread-safe. */
public final class Randoms {
  private Randoms() {}

  /**
   * Values that cannot be foreseen, fit for tokens. Making it reads the system's entropy; drawing
   * does not.
   */
  public static Random secure() {
    SecureRandom source;
    try {
      // The default generator reads a device at each draw, which a non-blocking thread must not do.
      source = SecureRandom.getInstance("DRBG");
    } catch (NoSuchAlgorithmException e) {
      source = new SecureRandom();
    }
    // The first draw seeds it.
    source.nextBytes(new byte[1]);
    return source::nextLong;
  }

  /** The same values for the same seed. They are not fit for secrets. */
  public static Random seeded(long seed) {
    SplittableRandom source = new SplittableRandom(seed);
    return () -> {
      synchronized (source) {
        return source.nextLong();
      }
    };
  }
}
