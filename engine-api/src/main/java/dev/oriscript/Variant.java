package dev.oriscript;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of a script's own sum type, where Java declares no enum or record for it.
 *
 * @param name the variant's name, such as {@code Circle}
 * @param fields its fields in the order of their declaration; unmodifiable
 */
public record Variant(String name, Map<String, @Nullable Object> fields) {
  /** Copies the fields, in their order. */
  public Variant {
    Objects.requireNonNull(name, "name");
    fields = Collections.unmodifiableMap(new LinkedHashMap<String, @Nullable Object>(fields));
  }
}
