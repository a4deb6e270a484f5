package org.fris.api.warmup;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's optimising compiler off code that is hot only while Spring starts. Left alone, it
 * spends most of its time there, and the search waits in its queue. A jar cannot give the JVM
 * flags, so this does what {@code jcmd Compiler.directives_add} does.
 */
final class CompilerFocus {
  private static final List<String> START_UP_CODE =
      List.of(
          "org/springframework/asm/*.*",
          "org/springframework/beans/*.*",
          "org/springframework/boot/*.*",
          "org/springframework/context/*.*",
          "org/springframework/core/*.*",
          "org/springframework/util/*.*",
          "org/yaml/*.*",
          "java/lang/Class*.*",
          "java/lang/invoke/InvokerBytecodeGenerator.*",
          "java/lang/invoke/LambdaForm$Name*.*",
          "java/lang/invoke/LambdaFormBuffer.*",
          "java/lang/invoke/LambdaFormEditor*.*",
          "java/lang/invoke/MemberName*.*",
          "java/lang/invoke/MethodType*.*",
          "java/lang/reflect/*.*",
          "java/net/UR*.*",
          "java/security/CodeSource.*",
          "java/security/SecureClassLoader*.*",
          "java/util/Locale*.*",
          "java/util/Properties*.*",
          "java/util/function/BiPredicate*.*",
          "java/util/jar/*.*",
          "jdk/internal/classfile/*.*",
          "jdk/internal/jimage/*.*",
          "jdk/internal/loader/*.*",
          "jdk/internal/module/*.*",
          "jdk/internal/org/objectweb/*.*",
          "jdk/proxy*.*",
          "sun/invoke/*.*",
          "sun/net/util/*.*",
          "sun/net/www/*.*",
          "sun/reflect/*.*",
          "sun/util/locale/*.*");

  private CompilerFocus() {}

  /**
   * A method that turns hot from now on stays with the quick compiler, unless it is inlined.
   *
   * @return false where this JVM has no such command, or no folder for temporary files
   */
  static boolean narrow() {
    String patterns = START_UP_CODE.stream().collect(Collectors.joining("\", \"", "\"", "\""));
    try {
      Path file = Files.createTempFile("fris-compiler", ".json");
      try {
        Files.writeString(file, "[{match: [" + patterns + "], c2: {Exclude: true}}]");
        return command("compilerDirectivesAdd", '"' + file.toString() + '"').contains("added");
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      return false;
    }
  }

  /** Undoes a {@link #narrow} that succeeded. */
  static void widen() {
    command("compilerDirectivesRemove");
  }

  /** What the command prints, or why it failed. */
  private static String command(String name, String... arguments) {
    boolean bare = arguments.length == 0;
    try {
      return String.valueOf(
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  name,
                  bare ? new Object[0] : new Object[] {arguments},
                  bare ? new String[0] : new String[] {String[].class.getName()}));
    } catch (JMException | JMRuntimeException e) {
      return e.toString();
    }
  }
}
