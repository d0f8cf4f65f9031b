package dev.oriscript.spring;

import static java.util.Objects.requireNonNull;

import dev.oriscript.CompileException;
import dev.oriscript.Ori;
import dev.oriscript.Plugin;
import dev.oriscript.Script;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import reactor.core.publisher.Mono;

/** One rule: the version that serves, and what became of the latest attempt to load it. */
final class Rule {
  /**
   * All that changes at a reload, so that it changes in one step.
   *
   * @param serving null until a version is good
   * @param number counts the versions that have served
   * @param files what the latest attempt looked for, with what was there
   */
  record State(
      @Nullable Version serving,
      int number,
      @Nullable Instant since,
      @Nullable Fault fault,
      Map<String, Optional<ScriptFile>> files) {}

  final String name;
  final @Nullable Class<?> type;
  private final List<RuleListener> listeners;
  private final @Nullable Object proxy;
  private volatile State state = new State(null, 0, null, null, Map.of());

  /** What the serving version was made from. */
  private Map<String, Optional<ScriptFile>> servingFiles = Map.of();

  Rule(String name, @Nullable Class<?> type, List<RuleListener> listeners) {
    this.name = name;
    this.type = type;
    this.listeners = listeners;
    this.proxy =
        type == null
            ? null
            : Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this::invoke);
  }

  State state() {
    return state;
  }

  String fileName() {
    return name + ScriptFile.EXTENSION;
  }

  /**
   * Compiles the rule aside if a file of it has changed, and swaps it in if it is good. One thread
   * calls this at a time.
   *
   * @return whether a file had changed
   */
  boolean update(Ori ori, Map<String, ScriptFile> files) {
    State before = state;
    if (matches(before.files(), files)) {
      return false;
    }
    if (matches(servingFiles, files)) {
      state = new State(before.serving(), before.number(), before.since(), null, servingFiles);
      return true;
    }
    Modules modules = new Modules(files::get);
    Fault fault;
    try {
      Version next = compile(ori, modules);
      servingFiles = modules.seen();
      state = new State(next, before.number() + 1, Instant.now(), null, servingFiles);
      return true;
    } catch (CompileException e) {
      fault = Fault.of(e);
    } catch (IOException | IllegalArgumentException e) {
      fault = Fault.of(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      // A pattern of the application's may throw, which must not hold up the other rules.
      fault = Fault.of("`" + fileName() + "` could not be compiled: " + e);
    }
    state = new State(before.serving(), before.number(), before.since(), fault, modules.seen());
    return true;
  }

  private static boolean matches(
      Map<String, Optional<ScriptFile>> seen, Map<String, ScriptFile> files) {
    return !seen.isEmpty()
        && seen.entrySet().stream()
            .allMatch(
                file -> file.getValue().equals(Optional.ofNullable(files.get(file.getKey()))));
  }

  private Version compile(Ori settings, Modules modules) throws IOException {
    ScriptFile file = modules.find(fileName()).orElseThrow(() -> new IOException(missing()));
    Outline outline = Outline.of(file);
    // Either would be a valid script that gives nothing.
    if (outline == Outline.EMPTY) {
      throw new IOException(
          "`" + fileName() + "` is empty; a rule needs an expression or a function");
    }
    if (outline == Outline.MODULE && type == null) {
      throw new IOException("`" + fileName() + "` gives no value; end it with an expression");
    }
    // An engine of its own ties the version to these files, and its cache goes when it goes.
    Ori ori = settings.toBuilder().moduleResolver(modules).build();
    return type == null
        ? Version.Untyped.of(ori, fileName(), file.text())
        : Version.Typed.of(ori, type, fileName(), file.text());
  }

  private String missing() {
    return state.serving() == null && type != null
        ? "there is no `" + fileName() + "`, which " + type.getName() + " needs"
        : "`" + fileName() + "` has been deleted";
  }

  <T> T as(Class<T> wanted) {
    require(wanted);
    return wanted.cast(requireNonNull(proxy));
  }

  Plugin<?> plugin(Class<?> wanted) {
    require(wanted);
    return typed().plugin();
  }

  Script<@Nullable Object> script() {
    require(null);
    return ((Version.Untyped) requireNonNull(state.serving())).script();
  }

  private Version.Typed<?> typed() {
    return (Version.Typed<?>) requireNonNull(state.serving());
  }

  private void require(@Nullable Class<?> wanted) {
    if (wanted != type) {
      throw new IllegalArgumentException(
          type == null
              ? "the rule `"
                  + name
                  + "` has no interface: call it by Rules.run, or mark one with @OriRule(\""
                  + name
                  + "\")"
              : "the rule `"
                  + name
                  + "` implements "
                  + type.getName()
                  + ": ask for it by that type");
    }
  }

  private @Nullable Object invoke(
      Object self, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> self == requireNonNull(arguments)[0];
        case "hashCode" -> System.identityHashCode(self);
        default -> "the Ori rule " + name;
      };
    }
    ReflectionUtils.makeAccessible(method);
    return observed(
        method.getName(),
        () -> {
          try {
            return method.invoke(typed().instance(), arguments);
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        });
  }

  interface Call<E extends Throwable> {
    @Nullable Object make() throws E;
  }

  /** Makes a call, and tells the listeners when its result is there. */
  @SuppressWarnings("FutureReturnValueIgnored") // The caller gets the stage that it could cancel.
  <E extends Throwable> @Nullable Object observed(String method, Call<E> call) throws E {
    if (listeners.isEmpty()) {
      return call.make();
    }
    long start = System.nanoTime();
    Object result;
    try {
      result = call.make();
    } catch (Throwable e) {
      ended(method, start, e);
      throw e;
    }
    if (result instanceof Mono<?> mono) {
      return observed(method, mono);
    }
    if (result instanceof CompletionStage<?> stage) {
      stage.whenComplete(
          (value, e) -> ended(method, start, e instanceof CompletionException ? e.getCause() : e));
    } else {
      ended(method, start, null);
    }
    return result;
  }

  <T> Mono<T> observed(String method, Mono<T> cold) {
    return Mono.defer(
        () -> {
          long start = System.nanoTime();
          return cold.doOnSuccess(value -> ended(method, start, null))
              .doOnError(e -> ended(method, start, e));
        });
  }

  private void ended(String method, long start, @Nullable Throwable failure) {
    long nanos = System.nanoTime() - start;
    for (RuleListener listener : listeners) {
      listener.called(name, method, nanos, failure);
    }
  }
}
