package dev.oriscript.spring;

import dev.oriscript.ModuleResolver;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Finds modules among named files, and remembers what it has looked for. */
final class Modules implements ModuleResolver {
  private final Function<String, @Nullable ScriptFile> files;
  private final Map<String, Optional<ScriptFile>> seen = new ConcurrentHashMap<>();

  Modules(Function<String, @Nullable ScriptFile> files) {
    this.files = files;
  }

  @Override
  public Optional<Resolved> resolve(String importer, String path) throws IOException {
    String target = StringUtils.cleanPath(StringUtils.applyRelativePath(importer, path));
    if (path.startsWith("/") || target.contains(":") || (target + "/").startsWith("../")) {
      throw new IOException("it lies outside the folder of the scripts");
    }
    String folder = target.isEmpty() || target.endsWith("/") ? target : target + "/";
    String file = target.endsWith(ScriptFile.EXTENSION) ? target : target + ScriptFile.EXTENSION;
    for (String name : List.of(file, folder + "mod.ori")) {
      Optional<ScriptFile> found = find(name);
      if (found.isPresent()) {
        return Optional.of(new Resolved(name, found.get().text()));
      }
    }
    return Optional.empty();
  }

  Optional<ScriptFile> find(String name) {
    return seen.computeIfAbsent(name, unused -> Optional.ofNullable(files.apply(name)));
  }

  /** Each name that was looked for, with what was there. */
  Map<String, Optional<ScriptFile>> seen() {
    return Map.copyOf(seen);
  }
}
