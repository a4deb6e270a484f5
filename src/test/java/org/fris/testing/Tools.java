package org.fris.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Programs that tests need beside Java. */
public final class Tools {
  private Tools() {}

  /** Finds a program on the PATH. Without it the test is skipped, or in CI fails. */
  public static Path require(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, name).toPath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseGet(() -> missing(name + " is not on the PATH"));
  }

  /** Skips the test, or in CI fails it. */
  public static <T> T missing(String reason) {
    if (Boolean.getBoolean("fris.requireTools")) {
      throw new AssertionError(reason);
    }
    return abort(reason);
  }
}
