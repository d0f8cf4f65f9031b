package dev.oriscript.engine.embed;

import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the meaning of a script within one engine, but for the text of its imports.
 *
 * @param inputs the declared inputs
 * @param freeInputs whether every other free name is an input of type {@code Any}
 * @param result what the value must convert to, or null for anything
 * @param kept the definitions of earlier evaluations
 */
public record ScriptKey(
    String fileName,
    String text,
    HostModel host,
    Map<String, HostType> inputs,
    boolean freeInputs,
    @Nullable HostType result,
    Definitions kept) {

  /** A script that declares nothing, and may use no free name. */
  public static ScriptKey closed(String fileName, String text, HostModel host) {
    return new ScriptKey(fileName, text, host, Map.of(), false, null, Definitions.NONE);
  }

  /** A script whose free names are its inputs. */
  public static ScriptKey open(String fileName, String text, HostModel host, Definitions kept) {
    return new ScriptKey(fileName, text, host, Map.of(), true, null, kept);
  }

  // The generated equals and hashCode link method handles, which would slow a cold start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptKey that
        && text.equals(that.text)
        && fileName.equals(that.fileName)
        && host.equals(that.host)
        && kept.equals(that.kept)
        && freeInputs == that.freeInputs
        && Objects.equals(result, that.result)
        && inputs.equals(that.inputs);
  }

  @Override
  public int hashCode() {
    int hash = text.hashCode() * 31 + fileName.hashCode();
    return (hash * 31 + kept.hashCode()) * 31 + host.hashCode();
  }
}
