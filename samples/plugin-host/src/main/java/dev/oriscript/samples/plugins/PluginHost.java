package dev.oriscript.samples.plugins;

import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Plugin;
import dev.oriscript.capability.Logger;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Asks each carrier's plugin for a price. A plugin that fails loses only its own quote. */
public final class PluginHost {
  public record Parcel(String country, int grams) {}

  /** What each plugin implements. */
  public interface Carrier {
    long cents(Parcel parcel);
  }

  private record Tenant(Plugin<Carrier> plugin, LongAdder steps) {}

  private static final Set<String> ALLOWED = Set.of("Logger");

  private final Ori base;
  private final Consumer<String> log;
  private final Map<String, Tenant> tenants = new ConcurrentSkipListMap<>();

  /** Runs plugins under the builder's limits. */
  public PluginHost(Ori.Builder settings, Consumer<String> log) {
    this.base = settings.type(Parcel.class).output(Writer.nullWriter()).build();
    this.log = log;
  }

  /** Loads a folder, or replaces the plugin of its name. A refused version changes nothing. */
  public synchronized void load(Path folder) {
    String name = folder.getFileName().toString();
    try {
      Tenant known = tenants.get(name);
      if (known == null) {
        admit(name, folder);
      } else {
        known.plugin().replace(folder);
      }
    } catch (IOException | OriException e) {
      log.accept(name + " is refused: " + summary(e));
    }
  }

  private void admit(String name, Path folder) throws IOException {
    LongAdder steps = new LongAdder();
    Ori own = base.toBuilder().usageListener(usage -> steps.add(usage.steps())).build();
    Plugin<Carrier> plugin = own.plugin(Carrier.class, folder);
    if (!ALLOWED.containsAll(plugin.capabilities())) {
      log.accept(name + " is refused: it asks for " + plugin.capabilities());
      plugin.close();
      return;
    }
    plugin.grant(Logger.class, (level, message) -> log.accept(name + " says: " + oneLine(message)));
    tenants.put(name, new Tenant(plugin, steps));
  }

  /** The price in cents of each plugin that gives one. */
  public Map<String, Long> quotes(Parcel parcel) {
    Map<String, Long> quotes = new TreeMap<>();
    tenants.forEach(
        (name, tenant) -> {
          try {
            quotes.put(name, tenant.plugin().instance().cents(parcel));
          } catch (OriException e) {
            log.accept(name + " has failed: " + summary(e));
          }
        });
    return quotes;
  }

  /** The steps that each plugin has taken so far. */
  public Map<String, Long> bill() {
    Map<String, Long> bill = new TreeMap<>();
    tenants.forEach((name, tenant) -> bill.put(name, tenant.steps().sum()));
    return bill;
  }

  private static String summary(Exception failure) {
    return oneLine(
        failure instanceof OriException ori
            ? ori.diagnostic().message() + " at " + ori.diagnostic().position()
            : failure.toString());
  }

  /** A plugin's text must not start a line of the log. */
  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  public static void main(String[] arguments) throws IOException {
    PluginHost host = new PluginHost(Ori.builder().untrusted(), System.out::println);
    Path root = Path.of(arguments.length > 0 ? arguments[0] : "samples/plugin-host/plugins");
    try (Stream<Path> folders = Files.list(root)) {
      folders.sorted().forEach(host::load);
    }
    System.out.println("quotes: " + host.quotes(new Parcel("SE", 1200)));
    System.out.println("steps: " + host.bill());
  }
}
