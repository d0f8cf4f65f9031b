package dev.oriscript.spring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All locations as one folder. Not thread-safe. */
final class Sources {
  /**
   * The files at one moment.
   *
   * @param suppliers the index of the location of each file
   * @param failures why each location failed that has, by its name
   */
  record Snapshot(
      Map<String, ScriptFile> files,
      Map<String, Integer> suppliers,
      Map<String, String> failures) {}

  private final List<Location> locations;
  private final List<Map<String, ScriptFile>> lastRead;

  /**
   * A file that was taken from one location is deleted when it leaves that, whatever lies behind.
   */
  private final Map<String, Integer> suppliers = new HashMap<>();

  Sources(List<Location> locations) {
    this.locations = locations;
    this.lastRead = new ArrayList<>(Collections.nCopies(locations.size(), Map.of()));
  }

  Snapshot read() {
    Map<String, ScriptFile> files = new TreeMap<>();
    Map<String, Integer> from = new HashMap<>();
    Map<String, String> failures = new TreeMap<>();
    for (int i = 0; i < locations.size(); i++) {
      Location location = locations.get(i);
      try {
        lastRead.set(i, location.reader().read());
      } catch (IOException | RuntimeException e) {
        failures.put(location.name(), location.name() + " cannot be read: " + describe(e));
      }
      for (Map.Entry<String, ScriptFile> file : lastRead.get(i).entrySet()) {
        String name = file.getKey();
        if (i <= suppliers.getOrDefault(name, i) && from.putIfAbsent(name, i) == null) {
          files.put(name, file.getValue());
        }
      }
    }
    return new Snapshot(files, from, failures);
  }

  /** Notes that a snapshot's files are in use. */
  void taken(Snapshot snapshot) {
    suppliers.putAll(snapshot.suppliers());
  }

  List<String> names() {
    return locations.stream().map(Location::name).toList();
  }

  private static String describe(Exception e) {
    return e.getClass() == IOException.class ? String.valueOf(e.getMessage()) : e.toString();
  }
}
