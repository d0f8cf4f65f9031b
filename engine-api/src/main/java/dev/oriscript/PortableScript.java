package dev.oriscript;

import static java.util.Objects.requireNonNull;

import dev.oriscript.ModuleResolver.Resolved;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checked script that can be sent to other JVMs by Java serialization. It travels as source, with
 * the modules that it imports, its inputs, its result type and its engine's setup. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * PortableScript<Boolean> large =
 *     PortableScript.builder("order.total > 100").input("order", Order.class).compile(Boolean.class);
 * // In any JVM that has the engine and Order:
 * boolean answer = large.script().run(Map.of("order", order));
 * }</pre>
 *
 * <p>Later releases read what this one has serialized. Deserialize only what you trust, since a
 * {@link Setup} can grant anything.
 *
 * @param <T> the type of its value in Java
 */
public final class PortableScript<T extends @Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Form form;
  private transient volatile @Nullable Linked linked;

  private PortableScript(Form form, @Nullable Linked linked) {
    this.form = form;
    this.linked = linked;
  }

  /** Starts to describe a script. */
  public static Builder builder(String source) {
    return new Builder(requireNonNull(source, "source"));
  }

  /**
   * The script, compiled for this JVM. All copies that name the same classes share it, so it is
   * compiled once: again only if no copy was left and memory ran short. Sharing keeps no class
   * loader alive.
   *
   * @throws CompileException if the classes or the engine here differ from those that it was
   *     checked with, and it does not fit them
   */
  @SuppressWarnings("unchecked") // The form's result is the class of T.
  public Script<T> script() {
    Linked known = linked;
    if (known == null) {
      Identity identity = Identity.of(form);
      known = Slot.of(identity).fill(identity, () -> form.compile(identity, form::resolve));
      linked = known;
    }
    return (Script<T>) known.script();
  }

  /** Gives the script's file name. */
  @Override
  public String toString() {
    return form.fileName();
  }

  private Object writeReplace() {
    return form;
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("a PortableScript is read only through its stored form");
  }

  /**
   * Configures the engine in each JVM: its types, limits and grants. It must not change once it is
   * given. A lambda serves within one build of an application; for bytes that are kept, write a
   * record, whose name survives a recompilation.
   */
  @FunctionalInterface
  public interface Setup extends OriConfigurer, Serializable {}

  /** Describes a script. Not thread-safe. */
  public static final class Builder {
    private final String source;
    private final List<Input> inputs = new ArrayList<>();
    private String fileName = "script.ori";
    private @Nullable ModuleResolver resolver;
    private @Nullable Setup setup;

    private Builder(String source) {
      this.source = source;
    }

    /** Sets the name that messages and imports use; the default is {@code script.ori}. */
    public Builder fileName(String name) {
      fileName = requireNonNull(name, "name");
      return this;
    }

    /**
     * Declares an input, as {@link Script.Builder#input} does.
     *
     * @throws IllegalArgumentException if the type has a type variable
     */
    public Builder input(String name, Type type) {
      inputs.add(new Input(requireNonNull(name, "name"), storable(requireNonNull(type, "type"))));
      return this;
    }

    /**
     * Sets what finds the script's imports. It is asked only by {@link #compile}, and does not
     * travel: its answers do. It takes the place of one that the setup gives.
     */
    public Builder moduleResolver(ModuleResolver resolver) {
      this.resolver = requireNonNull(resolver, "resolver");
      return this;
    }

    /**
     * Sets what configures the engine; by default it has the settings of {@link Ori#builder()}.
     * Service files are looked for in the innermost class loader of the setup, inputs and result.
     */
    public Builder setup(Setup setup) {
      this.setup = requireNonNull(setup, "setup");
      return this;
    }

    /**
     * Checks and compiles a script whose value converts to the given type, which is {@code Object}
     * for any value. As with any {@link Script}, a capability need not be granted until it runs.
     *
     * @throws CompileException with all of the script's mistakes
     * @throws IllegalArgumentException if the setup cannot be serialized, or an input's name is not
     *     an Ori name or is declared twice
     */
    public <T> PortableScript<T> compile(Class<T> result) {
      requireNonNull(result, "result");
      Form bare = form(List.of(), result);
      Recorder recorder = new Recorder(resolver);
      Script<?> script = bare.compile(Identity.of(bare), recorder);
      Form form = form(recorder.finish(), result);
      Identity identity = Identity.of(form);
      return new PortableScript<>(form, Slot.of(identity).fill(identity, () -> script));
    }

    private Form form(List<Import> imports, Class<?> result) {
      return new Form(Form.VERSION, fileName, source, imports, List.copyOf(inputs), result, setup);
    }

    /** The JDK's generic types are not serializable. */
    private static Type storable(Type type) {
      if (type instanceof Class<?>) {
        return type;
      } else if (type instanceof ParameterizedType generic) {
        Stream<Type> arguments = Stream.of(generic.getActualTypeArguments()).map(Builder::storable);
        return new Generic((Class<?>) generic.getRawType(), List.copyOf(arguments.toList()));
      } else if (type instanceof GenericArrayType array) {
        return new GenericArray(storable(array.getGenericComponentType()));
      } else if (type instanceof WildcardType wildcard) {
        return storable(wildcard.getUpperBounds()[0]);
      }
      throw new IllegalArgumentException(
          "an input's type cannot travel with the type variable `" + type + "`: name a class");
    }
  }

  /**
   * The stored form. Its name, and the names and components of the records in it, are the format: a
   * change needs a new version, and must go on reading the old ones.
   */
  private record Form(
      int version,
      String fileName,
      String source,
      List<Import> imports,
      List<Input> inputs,
      Class<?> result,
      @Nullable Setup setup)
      implements Serializable {
    static final int VERSION = 1;

    Script<?> compile(Identity identity, ModuleResolver modules) {
      // An engine keeps the context loader, which may be that of a job that merely came first.
      Thread thread = Thread.currentThread();
      ClassLoader context = thread.getContextClassLoader();
      thread.setContextClassLoader(identity.anchor().getClassLoader());
      try {
        Ori.Builder engine = Ori.builder();
        if (setup != null) {
          setup.configure(engine);
        }
        Script.Builder script = engine.moduleResolver(modules).build().script(source);
        inputs.forEach(input -> script.input(input.name(), input.type()));
        return script.fileName(fileName).compile(result);
      } finally {
        thread.setContextClassLoader(context);
      }
    }

    Optional<Resolved> resolve(String importer, String path) {
      return imports.stream()
          .filter(each -> each.importer().equals(importer) && each.path().equals(path))
          .findFirst()
          .map(each -> new Resolved(each.fileName(), each.source()));
    }

    private Object readResolve() throws InvalidObjectException {
      if (version != VERSION) {
        throw new InvalidObjectException(
            "the script `%s` is stored in format %s, and this release of Ori reads format %s: use the release that wrote it, or a later one"
                .formatted(fileName, version, VERSION));
      }
      if (Stream.of(fileName, source, imports, inputs, result).anyMatch(part -> part == null)) {
        throw new InvalidObjectException("the stored script `" + fileName + "` is incomplete");
      }
      return new PortableScript<>(this, null);
    }
  }

  private record Import(String importer, String path, String fileName, String source)
      implements Serializable {}

  private record Input(String name, Type type) implements Serializable {}

  private record Generic(Class<?> raw, List<Type> arguments)
      implements ParameterizedType, Serializable {
    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }
  }

  private record GenericArray(Type component) implements GenericArrayType, Serializable {
    @Override
    public Type getGenericComponentType() {
      return component;
    }
  }

  /** Notes a resolver's answers. */
  private static final class Recorder implements ModuleResolver {
    private final List<Import> answers = new ArrayList<>();
    private @Nullable ModuleResolver resolver;

    Recorder(@Nullable ModuleResolver resolver) {
      this.resolver = resolver;
    }

    @Override
    public synchronized Optional<Resolved> resolve(String importer, String path)
        throws IOException {
      if (resolver == null) {
        throw new IOException("the host has not called `PortableScript.Builder.moduleResolver`");
      }
      Optional<Resolved> found = resolver.resolve(importer, path);
      found.ifPresent(it -> answers.add(new Import(importer, path, it.fileName(), it.source())));
      return found;
    }

    /** Lets go of the host's resolver, which the shared script would otherwise keep. */
    synchronized List<Import> finish() {
      resolver = null;
      return List.copyOf(answers);
    }
  }

  /** What makes two copies one script: the same bytes, whose names mean the same classes. */
  private record Identity(String digest, List<Class<?>> classes) {
    static Identity of(Form form) {
      List<Class<?>> classes = new ArrayList<>();
      try {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (ObjectOutputStream out =
            new ObjectOutputStream(
                new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
              @Override
              protected void annotateClass(Class<?> type) {
                classes.add(type);
              }

              @Override
              protected void annotateProxyClass(Class<?> type) {
                classes.add(type);
              }
            }) {
          out.writeObject(form);
        }
        return new Identity(HexFormat.of().formatHex(digest.digest()), classes);
      } catch (IOException e) {
        throw new IllegalArgumentException(
            "the setup of `%s` cannot be serialized (%s): let it hold only plain data, and make other objects in `configure`"
                .formatted(form.fileName(), e),
            e);
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every JVM has SHA-256", e);
      }
    }

    /** A class of the innermost loader. What hangs on it goes when that loader goes. */
    Class<?> anchor() {
      Class<?> anchor = PortableScript.class;
      for (Class<?> type : classes) {
        if (!keepsAlive(anchor, type) && keepsAlive(type, anchor)) {
          anchor = type;
        }
      }
      return anchor;
    }

    /** Whether hanging the script on the anchor holds no loader that is not held already. */
    boolean isSafeToKeep() {
      Class<?> anchor = anchor();
      return classes.stream().allMatch(type -> keepsAlive(anchor, type));
    }

    private static boolean keepsAlive(Class<?> inner, Class<?> outer) {
      ClassLoader loader = inner.getClassLoader();
      while (loader != null && !loader.equals(outer.getClassLoader())) {
        loader = loader.getParent();
      }
      return loader != null || outer.getClassLoader() == null;
    }
  }

  private record Linked(Identity identity, Script<?> script) {}

  /** Where the copies of one script meet. Those that come while it is compiled wait for it. */
  private static final class Slot {
    private static final ClassValue<Map<String, Slot>> BY_ANCHOR =
        new ClassValue<>() {
          @Override
          protected Map<String, Slot> computeValue(Class<?> anchor) {
            return new ConcurrentHashMap<>();
          }
        };

    private volatile @Nullable Reference<Linked> content;

    static Slot of(Identity identity) {
      Map<String, Slot> slots = BY_ANCHOR.get(identity.anchor());
      if (!slots.containsKey(identity.digest())) {
        slots.values().removeIf(Slot::isCleared);
      }
      return slots.computeIfAbsent(identity.digest(), unused -> new Slot());
    }

    synchronized Linked fill(Identity identity, Supplier<Script<?>> compile) {
      Linked linked = content == null ? null : content.get();
      if (linked == null || !linked.identity().equals(identity)) {
        linked = new Linked(identity, compile.get());
        content =
            identity.isSafeToKeep() ? new SoftReference<>(linked) : new WeakReference<>(linked);
      }
      return linked;
    }

    private boolean isCleared() {
      Reference<Linked> held = content;
      return held != null && held.refersTo(null);
    }
  }
}
