package org.penumbra.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.penumbra.tests.support.SharedData;

/** Holds the manifests to the table in docs/architecture.md. */
class ArchitectureTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|[^|]*\\|([^|]*)\\|");

  private static Set<String> matches(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String manifest(String bundle) throws IOException {
    return Files.readString(
        SharedData.project("bundles/org.penumbra." + bundle + "/META-INF/MANIFEST.MF"));
  }

  private static Map<String, Set<String>> documented() throws IOException {
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    ROW.matcher(Files.readString(SharedData.project("docs/architecture.md")))
        .results()
        .forEach(row -> uses.put(row.group(1), matches("([a-z.]+)", row.group(2))));
    return uses;
  }

  @Test
  void everyBundleIsDocumentedAndUsesOnlyThoseAboveIt() throws IOException {
    Set<String> above = new TreeSet<>();
    for (Map.Entry<String, Set<String>> row : documented().entrySet()) {
      assertEquals(
          row.getValue(),
          matches("org\\.penumbra\\.([a-z.]+);bundle-version", manifest(row.getKey())),
          row.getKey());
      assertTrue(above.containsAll(row.getValue()), row.getKey());
      above.add(row.getKey());
    }
    assertEquals(
        matches(
            "org\\.penumbra\\.([a-z.]+)",
            String.join(" ", SharedData.project("bundles").toFile().list())),
        above);
  }

  @Test
  void onlyTheUserInterfaceKnowsTheWorkbenchAndNothingCompilesAgainstSirius() throws IOException {
    for (String bundle : documented().keySet()) {
      boolean ui = bundle.startsWith("ui") || bundle.equals("sirius");
      assertEquals(
          ui,
          !matches("org\\.eclipse\\.(ui|swt|jface|core\\.resources)", manifest(bundle)).isEmpty(),
          bundle);
      assertFalse(manifest(bundle).contains("org.eclipse.sirius"), bundle);
    }
  }
}
