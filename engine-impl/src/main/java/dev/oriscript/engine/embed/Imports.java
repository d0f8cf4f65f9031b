package dev.oriscript.engine.embed;

import dev.oriscript.ModuleResolver;
import dev.oriscript.ModuleResolver.Resolved;
import dev.oriscript.engine.source.ModuleLoader;
import dev.oriscript.engine.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Loads one script's modules, and remembers them so that a cached script can be found stale. */
final class Imports implements ModuleLoader {
  private record Answer(String importer, String path, @Nullable Resolved module) {}

  private final ModuleResolver resolver;
  private final List<Answer> answers = new CopyOnWriteArrayList<>();
  private volatile boolean failed;

  Imports(ModuleResolver resolver) {
    this.resolver = resolver;
  }

  @Override
  public @Nullable Source load(Source from, String path) throws IOException {
    Resolved module;
    try {
      module = resolve(from.name(), path);
    } catch (IOException e) {
      failed = true;
      throw e;
    }
    answers.add(new Answer(from.name(), path, module));
    return module == null ? null : Source.of(module.fileName(), module.source());
  }

  /** Whether the resolver still gives every answer that it gave. */
  boolean areCurrent() {
    try {
      for (Answer answer : answers) {
        if (!Objects.equals(answer.module(), resolve(answer.importer(), answer.path()))) {
          return false;
        }
      }
      return !failed;
    } catch (IOException e) {
      return false;
    }
  }

  /** A resolver that gives the modules as they were loaded. */
  ModuleResolver replay() {
    return (importer, path) ->
        answers.stream()
            .filter(answer -> answer.importer().equals(importer) && answer.path().equals(path))
            .findFirst()
            .map(Answer::module);
  }

  List<String> texts() {
    return answers.stream()
        .map(Answer::module)
        .filter(Objects::nonNull)
        .map(Resolved::source)
        .toList();
  }

  /** The characters loaded. */
  long length() {
    long length = 0;
    for (Answer answer : answers) {
      length += answer.module() == null ? 0 : answer.module().source().length();
    }
    return length;
  }

  private @Nullable Resolved resolve(String importer, String path) throws IOException {
    try {
      return resolver.resolve(importer, path).orElse(null);
    } catch (RuntimeException e) {
      throw new IOException("the host's module resolver failed: " + e, e);
    }
  }
}
