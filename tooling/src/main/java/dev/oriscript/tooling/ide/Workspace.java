package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.signature.SignatureFiles;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scripts in some folders and in an editor, whose buffers take the place of files. What has
 * been found out about a script is kept until something that it depends on changes.
 */
public final class Workspace {
  /** A file as it was when it was read. It has no document if it is missing or has a fault. */
  private record Saved(String stamp, @Nullable Document document, @Nullable String fault) {}

  /** The outcome of a check. Its bulk is given up when memory is short. */
  private record Checked(List<Problem> problems, Set<String> needs, SoftReference<Analysis> bulk) {}

  private final Runnable checkpoint;
  private final Set<Path> roots = new LinkedHashSet<>();
  private final Map<String, Document> buffers = new LinkedHashMap<>();
  private final Map<String, Saved> saved = new HashMap<>();
  private final Map<String, Checked> checked = new HashMap<>();
  private final Hosts hosts = new Hosts(this::signatureSource, this::forget);

  /** The scripts under the roots. */
  private Set<String> members = Set.of();

  /** The names whose problems may have changed since they were last settled. */
  private final Set<String> stale = new LinkedHashSet<>();

  /** For each buffer, its last whole check, if nothing but its own text has changed since. */
  private final Map<String, Baseline> baselines = new HashMap<>();

  /** The version that has last had a first look. */
  private @Nullable Document glanced;

  private String lastEdited = "";
  private Settings settings = Settings.DEFAULT;

  /**
   * Makes an empty workspace.
   *
   * @param checkpoint is run often during long work, and may throw to abandon it without harm
   */
  public Workspace(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Takes effect at the next {@link #scan}, as does {@link #removeRoot}. */
  public void addRoot(Path folder) {
    roots.add(folder);
  }

  public void removeRoot(Path folder) {
    roots.remove(folder);
  }

  public void configure(Settings chosen) {
    if (!chosen.equals(settings)) {
      settings = chosen;
      baselines.clear();
      List.copyOf(checked.keySet()).forEach(this::forget);
    }
  }

  public Settings settings() {
    return settings;
  }

  Hosts hosts() {
    return hosts;
  }

  private Source signatureSource(Path file) throws IOException {
    Document document = document(file.toString());
    if (document == null) {
      throw new IOException(
          Objects.requireNonNullElse(fault(file.toString()), "cannot read `" + file + "`"));
    }
    return document.source();
  }

  void checkpoint() {
    checkpoint.run();
  }

  /** Opens a buffer, or gives it a new text. */
  public void edit(String name, String text) {
    Document before = document(name);
    boolean same = before != null && before.text().equals(text);
    buffers.put(name, before == null ? Document.of(name, text) : same ? before : before.with(text));
    lastEdited = name;
    stale.add(name);
    if (!same) {
      Baseline baseline = baselines.get(name);
      changed(name);
      baselines.compute(name, (key, none) -> baseline);
    }
  }

  /** Drops a buffer, so that the saved file counts again. */
  public void close(String name) {
    if (buffers.remove(name) != null) {
      saved.remove(name);
      changed(name);
    }
  }

  public boolean isOpen(String name) {
    return buffers.containsKey(name);
  }

  /** Takes note that files or folders have been written, made or removed. */
  public void touched(List<String> names) {
    boolean moved = false;
    for (String name : names) {
      Path path = Disk.path(name);
      if (name.endsWith(Disk.EXTENSION)) {
        reload(name);
        moved |= members.contains(name) == Disk.stamp(name).isEmpty();
      } else if (path != null && !moved) {
        String inside = name + path.getFileSystem().getSeparator();
        moved =
            Files.isDirectory(path) || members.stream().anyMatch(each -> each.startsWith(inside));
      }
    }
    if (moved) {
      poll();
      scan();
    }
  }

  private void reload(String name) {
    saved.remove(name);
    if (!isOpen(name)) {
      changed(name);
    }
  }

  /** Reloads the files that have changed since they were read. */
  public void poll() {
    for (Map.Entry<String, Saved> file : List.copyOf(saved.entrySet())) {
      if (!Disk.stamp(file.getKey()).equals(file.getValue().stamp())) {
        reload(file.getKey());
      }
    }
    hosts.poll();
  }

  /** Finds the scripts under the roots anew. */
  public void scan() {
    Set<String> found = new TreeSet<>();
    roots.forEach(root -> Disk.scan(root, settings.exclude(), checkpoint, found));
    Set<String> before = members;
    members = found;
    Stream.concat(before.stream(), found.stream())
        .filter(name -> before.contains(name) != found.contains(name))
        .forEach(this::forget);
  }

  private void changed(String name) {
    forget(name);
    Path path = Disk.path(name);
    if (path != null && SignatureFiles.isSignature(name)) {
      hosts.refresh(path.getParent());
    }
    checked.entrySet().stream()
        .filter(entry -> entry.getValue().needs().contains(name))
        .map(Map.Entry::getKey)
        .sorted()
        .toList()
        .forEach(this::forget);
    // A buffer whose whole check is still owed is not among those.
    baselines.keySet().removeIf(buffer -> !checked.containsKey(buffer));
  }

  private void forget(String name) {
    baselines.remove(name);
    stale.add(name);
    Checked earlier = checked.remove(name);
    if (earlier != null) {
      blame(earlier.problems(), name);
    }
  }

  /** An importer can find mistakes in a module that the module alone does not have. */
  private void blame(List<Problem> problems, String importer) {
    problems.stream()
        .map(problem -> problem.span().source().name())
        .filter(name -> !name.equals(importer))
        .forEach(stale::add);
  }

  /** The present text of a name, or null if there is none that can be read. */
  public @Nullable Document document(String name) {
    return isOpen(name) ? buffers.get(name) : saved(name).document();
  }

  /** The document that a span is in, or null if it is the library's or the host's. */
  @Nullable Document documentOf(@Nullable Span span) {
    Document document =
        span == null || span.source().isLibrary() ? null : document(span.source().name());
    return span != null && document != null && document.holds(span) ? document : null;
  }

  /** Whether an editor can go there. */
  public boolean has(Span span) {
    return documentOf(span) != null;
  }

  /** Why a file that exists cannot be read. */
  @Nullable String fault(String name) {
    return isOpen(name) ? null : saved(name).fault();
  }

  private Saved saved(String name) {
    return saved.computeIfAbsent(name, Workspace::read);
  }

  private static Saved read(String name) {
    String stamp = Disk.stamp(name);
    try {
      String text = Disk.read(name);
      return new Saved(stamp, text == null ? null : Document.of(name, text), null);
    } catch (IOException e) {
      return new Saved(stamp, null, e.getMessage());
    }
  }

  /** The buffers, and then the other scripts under the roots. */
  List<Document> documents() {
    List<Document> all = new ArrayList<>(buffers.values());
    for (String name : members) {
      Document document = isOpen(name) ? null : document(name);
      if (document != null) {
        all.add(document);
      }
    }
    return all;
  }

  /** The outcome of checking the present version of a document. */
  Analysis analysis(Document document) {
    Checked known = checked.get(document.name());
    Analysis analysis = known == null ? null : known.bulk().get();
    if (analysis == null) {
      analysis = new Check(this, Map.of(), document).whole();
      hosts.lend(document.name(), analysis.host(), analysis.needs());
      checked.put(
          document.name(),
          new Checked(analysis.problems(), analysis.needs(), new SoftReference<>(analysis)));
      if (isOpen(document.name())) {
        baselines.put(document.name(), new Baseline(document, analysis.problems()));
      }
      if (known == null) {
        blame(analysis.problems(), document.name());
      }
    }
    return analysis;
  }

  /** The name to {@link #settle} next, or null: the one being edited, then other buffers. */
  public @Nullable String nextStale() {
    return Stream.of(Stream.of(lastEdited), buffers.keySet().stream(), stale.stream())
        .flatMap(names -> names.filter(stale::contains).limit(1))
        .findFirst()
        .orElse(null);
  }

  /**
   * The problems in an edited buffer, from a check of little more than the edited functions. Null
   * if it has had that look already, or the edit can affect the rest. It is still to be settled.
   */
  public @Nullable List<Problem> glance(String name) {
    Document document = buffers.get(name);
    Baseline baseline = baselines.get(name);
    if (document == null
        || baseline == null
        || document.equals(glanced)
        || checked.containsKey(name)) {
      return null;
    }
    Set<String> unaffected = baseline.unaffectedIn(document);
    List<Problem> found = unaffected.isEmpty() ? null : Check.without(this, document, unaffected);
    glanced = document;
    return found == null ? null : withImporters(document, found);
  }

  /** The problems to show for a name, which is then no longer stale. */
  public List<Problem> settle(String name) {
    Document document = isOpen(name) || members.contains(name) ? document(name) : null;
    String fault = members.contains(name) ? fault(name) : null;
    if (document == null) {
      hosts.lend(name, Host.NONE, Set.of());
    }
    List<Problem> problems =
        document != null
            ? problems(document)
            : fault == null
                ? List.of()
                : List.of(Problem.error("E7003", Source.of(name, "").span(0, 0), fault));
    stale.remove(name);
    return problems;
  }

  /** The problems in a document, whether its own check has found them or that of an importer. */
  List<Problem> problems(Document document) {
    Checked known = checked.get(document.name());
    return withImporters(
        document, known != null ? known.problems() : analysis(document).problems());
  }

  private List<Problem> withImporters(Document document, List<Problem> own) {
    Stream<Problem> others =
        checked.values().stream()
            .filter(other -> other.needs().contains(document.name()))
            .flatMap(other -> other.problems().stream());
    Set<List<Object>> seen = new HashSet<>();
    return Stream.concat(own.stream(), others)
        .filter(problem -> document.holds(problem.span()))
        .filter(
            problem ->
                seen.add(
                    List.of(
                        problem.span().start(),
                        problem.span().end(),
                        problem.code(),
                        problem.message())))
        .toList();
  }
}
