package dev.oriscript.spring;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Ori;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** Writes a signature file for each interface, where tools look for it beside its scripts. */
final class SignatureFiles {
  private SignatureFiles() {}

  static void write(Ori ori, RuleInterfaces interfaces, String folder) {
    for (Map.Entry<String, Class<?>> rule : interfaces.byName().entrySet()) {
      // A signature file with no script of its name stands for all scripts in its folder.
      String name = rule.getKey().replace("*", "_all") + ".sig.ori";
      try {
        Path file = Path.of(folder.replaceFirst("^file:", ""), name).toAbsolutePath();
        byte[] text = ori.signature(rule.getValue()).getBytes(StandardCharsets.UTF_8);
        // A needless write would set off whatever watches the folder.
        if (!Files.isRegularFile(file) || !Arrays.equals(text, Files.readAllBytes(file))) {
          Files.createDirectories(requireNonNull(file.getParent()));
          Files.write(file, text);
        }
      } catch (IOException | IllegalArgumentException e) {
        throw new StartupException(
            "`" + name + "` cannot be written to " + folder + ": " + e,
            "Set ori.signatures to a folder that can be written, and only in development.",
            e);
      }
    }
  }
}
