package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Diagnostic;
import dev.oriscript.Explanation;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Plugin;
import dev.oriscript.engine.host.Callback;
import java.io.IOException;
import java.io.Writer;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plugin: its present version, and an object that passes each call on to that. */
final class LoadedPlugin<T> implements Plugin<T>, Surroundings {
  /** One checked text of the plugin. */
  private final class Version {
    final Implementation<T> implementation;
    final T instance;
    private @Nullable Implementation<T> traced;

    Version(String source, String fileName, @Nullable ModuleResolver resolver) {
      implementation = new Implementation<>(engine, type);
      implementation.checkScript(
          fileName, source, key -> new Compiled(engine.settings, key, resolver, false));
      instance = implementation.instantiate(LoadedPlugin.this);
    }

    synchronized Implementation<T> traced() {
      if (traced == null) {
        traced = implementation.traced();
      }
      return traced;
    }
  }

  private final Engine engine;
  private final Class<T> type;
  private final Map<String, Object> grants = new ConcurrentHashMap<>();
  private final T instance;
  private volatile @Nullable Version version;

  LoadedPlugin(
      Engine engine,
      Class<T> type,
      String source,
      String fileName,
      @Nullable ModuleResolver resolver) {
    this.engine = engine;
    this.type = type;
    this.version = new Version(source, fileName, resolver);
    this.instance = forwarding(fileName);
  }

  private T forwarding(String fileName) {
    Map<Method, MethodHandle> bodies = new LinkedHashMap<>();
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodHandle present =
          lookup
              .findVirtual(
                  LoadedPlugin.class, "presentInstance", MethodType.methodType(Object.class))
              .bindTo(this);
      for (Method method : Callback.methodsOf(type)) {
        method.trySetAccessible();
        MethodHandle target = lookup.unreflect(method).asFixedArity();
        bodies.put(
            method,
            MethodHandles.collectArguments(
                target, 0, present.asType(MethodType.methodType(target.type().parameterType(0)))));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "cannot call "
              + type.getName()
              + ": make it public and exported, or open its package to the module dev.oriscript.engine",
          e);
    }
    return ImplementingClass.instantiate(
        type, bodies, type.getName() + " by the plugin " + fileName);
  }

  Object presentInstance() {
    return present().instance;
  }

  private Version present() {
    Version present = version;
    if (present == null) {
      throw new IllegalStateException("this plugin has been closed");
    }
    return present;
  }

  @Override
  public Set<String> capabilities() {
    return present().implementation.capabilities();
  }

  @Override
  public List<Diagnostic> warnings() {
    return present().implementation.warnings();
  }

  @Override
  public <C> void grant(Class<C> capability, C implementation) {
    grants.put(engine.settings.nameOfGrant(capability, implementation), implementation);
  }

  @Override
  public T instance() {
    present().implementation.requireGrants(this);
    return instance;
  }

  @Override
  public <R extends @Nullable Object> Explanation<R> explain(
      Function<? super T, ? extends R> call) {
    Implementation<T> traced = present().traced();
    return Explaining.of(engine.settings, this, around -> call.apply(traced.proxy(around)));
  }

  @Override
  public void replace(String source, String fileName) {
    replace(
        new Version(
            requireNonNull(source, "source"),
            requireNonNull(fileName, "fileName"),
            engine.settings.resolver()));
  }

  @Override
  public void replace(Path path) throws IOException {
    Folder folder = new Folder(path, engine.maxSource());
    replace(new Version(folder.entry.source(), folder.entry.fileName(), folder));
  }

  private synchronized void replace(Version next) {
    present();
    next.implementation.requireGrants(this);
    version = next;
  }

  @Override
  public synchronized void close() {
    version = null;
  }

  @Override
  public Writer get() {
    return engine.output();
  }

  @Override
  public @Nullable Object offer(String capability) {
    return grants.get(capability);
  }
}
