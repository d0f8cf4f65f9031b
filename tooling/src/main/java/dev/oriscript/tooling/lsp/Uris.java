package dev.oriscript.tooling.lsp;

import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.ide.Edit;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Between the client's URIs and the names of documents. Clients spell one path in several ways. */
final class Uris {
  /** How the client has spelt each document that it has opened. */
  private final Map<String, String> spellings = new HashMap<>();

  /** The path of a file, or else the URI itself. */
  static String name(String uri) {
    Path path = path(uri);
    return path == null ? uri : path.toString();
  }

  static @Nullable Path path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return null;
    }
    try {
      // Some clients leave spaces and brackets as they are, and Windows has drives in either case.
      String strict = uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
      String path = Path.of(new URI(new URI(strict).toASCIIString())).normalize().toString();
      return Path.of(
          path.startsWith(":", 1)
              ? Character.toUpperCase(path.charAt(0)) + path.substring(1)
              : path);
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return null;
    }
  }

  /** Gives the name, and from now on gives this URI for it. */
  String remember(String uri) {
    String name = name(uri);
    spellings.put(name, uri);
    return name;
  }

  String of(String name) {
    String known = spellings.get(name);
    return known != null ? known : Path.of(name).toUri().toString();
  }

  String of(Span span) {
    return of(span.source().name());
  }

  Location location(Span span) {
    return new Location(of(span), Ranges.of(span));
  }

  List<Location> locations(List<Span> spans) {
    return spans.stream().map(this::location).toList();
  }

  WorkspaceEdit edit(List<Edit> edits) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Edit edit : edits) {
      changes.computeIfAbsent(of(edit.span()), uri -> new ArrayList<>()).add(Ranges.edit(edit));
    }
    return new WorkspaceEdit(changes);
  }
}
