package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.Source;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One script to check.
 *
 * @param inputs the declared inputs, in order
 * @param freeInputs whether every other free name is an input of type {@code Any}
 * @param result what the script's value must convert to, or null for anything
 * @param kept the definitions of earlier evaluations
 */
public record Request(
    Source source,
    Map<String, HostType> inputs,
    boolean freeInputs,
    @Nullable HostType result,
    Definitions kept) {

  public static Request of(Source source) {
    return new Request(source, Map.of(), false, null, Definitions.NONE);
  }
}
