package dev.oriscript.capability;

/** Lets scripts draw random values. Implementations are thread-safe and do not block. */
@Capability
@FunctionalInterface
public interface Random {
  /** Gives 64 random bits, from which the engine makes numbers in a range, floats and bytes. */
  long nextLong();
}
