package org.penumbra.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The folder of real logs and expected results that PENUMBRA_DATA names. */
public final class SharedData {
  private SharedData() {}

  /**
   * A file in that folder, such as "data/logs/sepsis.xes.gz". Skips the test without the folder.
   */
  public static Path file(String path) {
    String folder = System.getenv("PENUMBRA_DATA");
    boolean present = folder != null && !folder.isEmpty();
    if (!present) {
      System.out.println("Skipped: PENUMBRA_DATA is not set, and the test needs " + path);
    }
    assumeTrue(present, "PENUMBRA_DATA is not set");
    return Path.of(folder, path);
  }

  /** A file of the checkout, such as "examples/orders.csv". */
  public static Path project(String path) {
    return Path.of(System.getProperty("penumbra.root"), path);
  }
}
