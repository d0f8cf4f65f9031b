package dev.oriscript.engine.tier;

/** The ways to run a program, all of which must agree. */
@SuppressWarnings("ImmutableEnumChecker") // A tuning is a record of numbers.
enum Mode {
  CLOSURES(Tier.CLOSURES, Tuning.DEFAULT),
  BYTECODE(Tier.BYTECODE, Tuning.DEFAULT),
  AUTO(Tier.AUTO, Tuning.DEFAULT),
  EARLY_CHANGE(Tier.AUTO, new Tuning(2, 1, 6_000, 64)),
  TINY_METHODS(Tier.BYTECODE, new Tuning(0, 0, 100, 3)),
  EARLY_CHANGE_TO_SMALL_METHODS(Tier.AUTO, new Tuning(3, 2, 300, 4));

  private final Tier tier;
  private final Tuning tuning;

  Mode(Tier tier, Tuning tuning) {
    this.tier = tier;
    this.tuning = tuning;
  }

  Linker linker() {
    return new Linker(tier, tuning);
  }
}
