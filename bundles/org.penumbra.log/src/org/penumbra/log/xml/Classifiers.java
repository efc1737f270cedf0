package org.penumbra.log.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.penumbra.log.LogException;
import org.penumbra.log.input.LogInput;

/** Finds the attribute keys of a classifier that a log declares. */
final class Classifiers {
  private static final Pattern KEY = Pattern.compile("'([^']*)'|(\\S+)");

  private Classifiers() {}

  static List<String> keys(
      LogInput input, String name, Map<String, String> declared, Set<String> globalKeys)
      throws LogException {
    String keys = declared.get(name);
    for (Map.Entry<String, String> classifier : declared.entrySet()) {
      if (keys == null && classifier.getKey().equalsIgnoreCase(name)) {
        keys = classifier.getValue();
      }
    }
    if (keys == null || keys.isBlank()) {
      throw input.error(
          0,
          "the log has no classifier '"
              + name
              + "' with keys; "
              + (declared.isEmpty()
                  ? "name attributes with --activity instead"
                  : "--classifier takes '" + String.join("', '", declared.keySet()) + "'"));
    }
    return split(keys, globalKeys);
  }

  /** A key with spaces should be quoted. Older writers leave it to the globals to tell. */
  private static List<String> split(String keys, Set<String> globalKeys) {
    List<String> words = new ArrayList<>();
    for (Matcher key = KEY.matcher(keys); key.find(); ) {
      words.add(key.group(1) != null ? key.group(1) : key.group(2));
    }
    List<String> result = new ArrayList<>();
    for (int from = 0; from < words.size(); ) {
      int to = Math.min(words.size(), from + 16);
      while (to > from + 1 && !globalKeys.contains(String.join(" ", words.subList(from, to)))) {
        to--;
      }
      result.add(String.join(" ", words.subList(from, to)));
      from = to;
    }
    return result;
  }
}
