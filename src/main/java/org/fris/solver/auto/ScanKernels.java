package org.fris.solver.auto;

import java.lang.System.Logger.Level;
import java.lang.reflect.Constructor;
import java.util.function.Function;

/** Picks the vector kernel where this JVM can run it. */
final class ScanKernels {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final Function<ScanTerms, ScanKernel> FASTEST = choose();

  private ScanKernels() {}

  static ScanKernel fastest(ScanTerms terms) {
    return FASTEST.apply(terms);
  }

  private static Function<ScanTerms, ScanKernel> choose() {
    try {
      loadVectorModule();
      // Compiled apart from this package, because javac cannot be quiet about an incubating module.
      Constructor<? extends ScanKernel> constructor =
          Class.forName(ScanKernels.class.getPackageName() + ".VectorScan")
              .asSubclass(ScanKernel.class)
              .getDeclaredConstructor(ScanTerms.class);
      return terms -> create(constructor, terms);
    } catch (ReflectiveOperationException | LinkageError e) {
      System.getLogger(ScanKernels.class.getName())
          .log(
              Level.WARNING,
              "Searches will be slower without the Vector API ({0}). Start Java with --add-modules {1}.",
              e,
              VECTOR_MODULE);
      return ScalarScan::new;
    }
  }

  /**
   * A jar's manifest cannot add a module, but it can export the JDK's own loader of late modules.
   * That spares {@code java -jar} a flag.
   */
  private static void loadVectorModule() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
    }
  }

  private static ScanKernel create(Constructor<? extends ScanKernel> constructor, ScanTerms terms) {
    try {
      return constructor.newInstance(terms);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the vector kernel could not be created", e);
    }
  }
}
