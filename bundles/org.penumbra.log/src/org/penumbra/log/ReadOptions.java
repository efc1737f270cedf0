package org.penumbra.log;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.penumbra.log.time.TimeColumn;

/** How to read a log. Immutable. The keys are the flags of the command line without dashes. */
public final class ReadOptions {
  /** No option set: the reader works everything out. */
  public static final ReadOptions DEFAULT = new ReadOptions(List.of());

  /** The value of {@code time} or {@code lifecycle-column} that says to use no column. */
  public static final String NONE = "none";

  /** Every key, in the order of {@link #entries()}. */
  public static final List<String> KEYS =
      List.of(
          "sheet",
          "encoding",
          "delimiter",
          "case",
          "activity",
          "classifier",
          "time",
          "time-format",
          "lifecycle-column",
          "lifecycle",
          "exclude",
          "variants");

  private static final List<String> REPEATABLE = List.of("activity", "time", "exclude");

  private final List<Map.Entry<String, String>> entries;

  private ReadOptions(List<Map.Entry<String, String>> entries) {
    this.entries = List.copyOf(entries);
  }

  /**
   * These options and one more. The keys {@code activity}, {@code time} and {@code exclude} gather
   * their values; any other replaces its value.
   *
   * @throws IllegalArgumentException with a line for the user, if the key or the value is wrong
   */
  public ReadOptions with(String key, String value) {
    if (!KEYS.contains(key)) {
      throw new IllegalArgumentException(
          "there is no log option '" + key + "'; the options are " + String.join(", ", KEYS));
    }
    Map.Entry<String, String> entry = Map.entry(key, checked(key, value));
    if (key.equals("classifier") && has("activity")
        || key.equals("activity") && has("classifier")) {
      throw new IllegalArgumentException("give --activity or --classifier, not both");
    }
    if (entries.contains(entry)) {
      return this;
    }
    List<Map.Entry<String, String>> next =
        new ArrayList<>(REPEATABLE.contains(key) ? entries : without(key).entries);
    int at = 0;
    while (at < next.size() && KEYS.indexOf(next.get(at).getKey()) <= KEYS.indexOf(key)) {
      at++;
    }
    next.add(at, entry);
    return new ReadOptions(next);
  }

  /** These options without any value of a key. */
  public ReadOptions without(String key) {
    List<Map.Entry<String, String>> next = new ArrayList<>();
    for (Map.Entry<String, String> entry : entries) {
      if (!entry.getKey().equals(key)) {
        next.add(entry);
      }
    }
    return new ReadOptions(next);
  }

  /** Whether a key has a value. */
  public boolean has(String key) {
    return value(key).isPresent();
  }

  /** The first value of a key. */
  public Optional<String> value(String key) {
    List<String> values = values(key);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  /** The values of a key, in the order given. */
  public List<String> values(String key) {
    List<String> values = new ArrayList<>();
    for (Map.Entry<String, String> entry : entries) {
      if (entry.getKey().equals(key)) {
        values.add(entry.getValue());
      }
    }
    return List.copyOf(values);
  }

  /** Every key with its value, in a fixed order. */
  public List<Map.Entry<String, String>> entries() {
    return entries;
  }

  /** A share such as 0.8 or 80%, as a number above 0 and up to 1. */
  static BigDecimal share(String value) {
    String wrong = "--variants takes a share above 0 and up to 1, such as 0.8 or 80%, not '";
    try {
      BigDecimal share =
          value.endsWith("%")
              ? new BigDecimal(value.substring(0, value.length() - 1).strip()).scaleByPowerOfTen(-2)
              : new BigDecimal(value.strip());
      if (share.signum() <= 0 || share.compareTo(BigDecimal.ONE) > 0 || share.scale() > 100) {
        throw new IllegalArgumentException(wrong + value + "'");
      }
      return share;
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException(wrong + value + "'", e);
    }
  }

  private static String checked(String key, String value) {
    if (value == null || value.isEmpty()) {
      throw new IllegalArgumentException("--" + key + " needs a value");
    }
    switch (key) {
      case "variants" -> share(value);
      case "time-format" -> new TimeColumn(value);
      case "encoding" -> checkEncoding(value);
      case "lifecycle" -> {
        String rule = value.toLowerCase(Locale.ROOT);
        if (!rule.equals("complete") && !rule.equals("all")) {
          throw new IllegalArgumentException("--lifecycle is complete or all, not '" + value + "'");
        }
        return rule;
      }
      case "delimiter" -> {
        if (List.of("\t", "\\t", "tab").contains(value)) {
          return "tab";
        }
        if (value.length() != 1 || "\"\r\n".contains(value)) {
          throw new IllegalArgumentException(
              "--delimiter is one character other than a quote, or tab, not '" + value + "'");
        }
      }
      default -> {
        // Names of columns, sheets and activities can only be checked against the log.
      }
    }
    return value;
  }

  private static void checkEncoding(String value) {
    try {
      Charset.forName(value);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding '" + value + "' is not known; try UTF-8, UTF-16 or windows-1252", e);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ReadOptions options && entries.equals(options.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return entries.toString();
  }
}
