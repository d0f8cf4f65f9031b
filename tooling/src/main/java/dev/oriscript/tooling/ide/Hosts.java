package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.signature.Declaration;
import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.source.ModuleLoader;
import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.signature.SignatureFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows the host of each script: that of its signature files, or for a module without any, that of
 * a script that imports it.
 */
final class Hosts {
  /** The signatures of the scripts in one folder, as they were at a stamp of the folder. */
  private record Folder(String stamp, Map<String, HostSignature> signatures) {}

  /** What a script with a signature passes on to the modules that it imports. */
  private record Loan(Host host, Set<String> modules) {}

  private final SignatureFiles files;
  private final Consumer<String> onChange;
  private final Map<Path, Folder> folders = new HashMap<>();
  private final Map<String, Loan> loans = new TreeMap<>();

  /** Takes the reader of signature files, and who is to hear that a script has another host. */
  Hosts(SignatureFiles.Reader reader, Consumer<String> onChange) {
    this.files = new SignatureFiles(reader);
    this.onChange = onChange;
  }

  /** The signature that lies beside a script, or that a signature file is part of. */
  HostSignature beside(String name) {
    Path path = Disk.path(name);
    Path folder = path == null ? null : path.getParent();
    return path == null || folder == null
        ? HostSignature.NONE
        : folders
            .computeIfAbsent(folder, key -> new Folder(Disk.stamp(key.toString()), new HashMap<>()))
            .signatures()
            .computeIfAbsent(name, key -> files.of(path));
  }

  /** The host of a script. Finding out what it owes can take a check of its own. */
  Host of(Document script, ModuleLoader modules) {
    HostSignature signature = beside(script.name());
    if (signature.files().isEmpty()) {
      return borrowed(script.name());
    } else if (!signature.problems().isEmpty() || SignatureFiles.isSignature(script.name())) {
      return new Host(signature, Map.of(), null);
    }
    Request request = signature.request(signature.environment(modules), script.source());
    return new Host(signature, request.inputs(), request.result());
  }

  /** The same, without that check if an earlier version of the script has had it. */
  Host lastOf(Document script, ModuleLoader modules) {
    Loan own = loans.get(script.name());
    return own != null && own.host().signature().equals(beside(script.name()))
        ? own.host()
        : of(script, modules);
  }

  private Host borrowed(String module) {
    return loans.values().stream()
        .filter(loan -> loan.modules().contains(module))
        .map(loan -> new Host(loan.host().signature(), loan.host().inputs(), null))
        .findFirst()
        .orElse(Host.NONE);
  }

  /** Takes note of the host and the imports that a script has been found to have. */
  void lend(String script, Host host, Set<String> modules) {
    Loan before = loans.get(script);
    Loan after =
        host.isDescribed() && !beside(script).files().isEmpty() ? new Loan(host, modules) : null;
    if (Objects.equals(before, after)) {
      return;
    }
    Map<String, Host> borrowers = new HashMap<>();
    Stream.concat(Stream.ofNullable(before), Stream.ofNullable(after))
        .flatMap(loan -> loan.modules().stream())
        .filter(module -> beside(module).files().isEmpty())
        .forEach(module -> borrowers.put(module, borrowed(module)));
    loans.compute(script, (name, old) -> after);
    borrowers.forEach(
        (module, earlier) -> {
          if (!earlier.equals(borrowed(module))) {
            onChange.accept(module);
          }
        });
  }

  /** Looks again at the folders in which files have been made or removed. */
  void poll() {
    for (Map.Entry<Path, Folder> folder : List.copyOf(folders.entrySet())) {
      if (!Disk.stamp(folder.getKey().toString()).equals(folder.getValue().stamp())) {
        refresh(folder.getKey());
      }
    }
  }

  /** Looks again at the signature files of a folder. */
  void refresh(@Nullable Path folder) {
    Folder before = folders.remove(folder);
    if (before != null) {
      before
          .signatures()
          .forEach(
              (name, signature) -> {
                if (!signature.equals(beside(name))) {
                  onChange.accept(name);
                }
              });
    }
  }

  /** What a signature file declares at a name. */
  @Nullable Declaration declarationAt(@Nullable Span name) {
    if (name == null || !SignatureFiles.isSignature(name.source().name())) {
      return null;
    }
    return new Host(beside(name.source().name()), Map.of(), null)
        .declarations()
        .filter(
            each ->
                each.span().start() == name.start()
                    && each.span().source().name().equals(name.source().name()))
        .findFirst()
        .orElse(null);
  }
}
