package dev.oriscript.engine.grants;

import dev.oriscript.capability.FileSystem;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The granted {@code FileSystem}. Each call gives its value, or a wait for it. */
public final class FileCalls {
  private FileCalls() {}

  public static Object read(Run run, String path) {
    FileSystem files = enter(run, path);
    return Outside.blocking(
        run,
        true,
        () -> files.read(path),
        (resumed, value) -> {
          String text = (String) Grants.given(value, "FileSystem.read");
          Cost.text(resumed, text.length());
          return text;
        });
  }

  public static Object readBytes(Run run, String path) {
    FileSystem files = enter(run, path);
    return Outside.blocking(
        run,
        true,
        () -> files.readBytes(path),
        (resumed, value) -> {
          byte[] bytes = (byte[]) Grants.given(value, "FileSystem.readBytes");
          resumed.allocate(bytes.length);
          return HostModel.DEFAULT.toAny(bytes);
        });
  }

  public static Object write(Run run, String path, String content) {
    Cost.scan(run, content.length());
    FileSystem files = enter(run, path);
    return Outside.blocking(
        run,
        true,
        () -> {
          files.write(path, content);
          return null;
        },
        FileCalls::nothing);
  }

  public static Object writeBytes(Run run, String path, OriList content) {
    Cost.text(run, content.size());
    byte[] bytes = new byte[content.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) ((OriByte) content.get(i)).value();
    }
    FileSystem files = enter(run, path);
    return Outside.blocking(
        run,
        true,
        () -> {
          files.writeBytes(path, bytes);
          return null;
        },
        FileCalls::nothing);
  }

  public static Object exists(Run run, String path) {
    FileSystem files = enter(run, path);
    return Outside.blocking(
        run, false, () -> files.exists(path), (resumed, value) -> Boolean.TRUE.equals(value));
  }

  public static Object list(Run run, String dir) {
    FileSystem files = enter(run, dir);
    return Outside.blocking(
        run,
        true,
        () -> files.list(dir),
        (resumed, value) -> {
          OriList.Builder names = OriList.builder(resumed);
          for (Object name : (List<?>) Grants.given(value, "FileSystem.list")) {
            Cost.text(resumed, Text.length(Grants.given(name, "FileSystem.list")));
            names.add(name);
          }
          return names.build();
        });
  }

  public static Object delete(Run run, String path) {
    FileSystem files = enter(run, path);
    return Outside.blocking(
        run,
        true,
        () -> {
          files.delete(path);
          return null;
        },
        FileCalls::nothing);
  }

  private static FileSystem enter(Run run, String path) {
    Cost.scan(run, path.length());
    return Grants.enter(run, "FileSystem", FileSystem.class);
  }

  private static Object nothing(Run run, @Nullable Object value) {
    return Unit.VALUE;
  }
}
