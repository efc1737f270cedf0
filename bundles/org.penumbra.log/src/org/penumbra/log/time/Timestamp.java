package org.penumbra.log.time;

import java.util.List;
import java.util.Locale;

/**
 * Splits a written date and time into its fields, without deciding which number of the date is the
 * day. One instance parses many texts, because a table may have millions.
 */
final class Timestamp {
  /** Ticks of 100 nanoseconds in a second. */
  static final long SECOND = 10_000_000L;

  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final List<String> WEEKDAYS =
      List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");

  /** What the writing of a date says about the order of its three numbers. */
  enum Shape {
    /** Year, month and day, beyond doubt. */
    FIXED,
    YEAR_FIRST,
    YEAR_LAST,
    /** Three pairs of digits with dashes, whose year may be first or last. */
    PAIRS
  }

  final int[] date = new int[3];
  Shape shape;
  long ticks;
  int offsetMinutes;
  boolean zoned;

  private final int[] widths = new int[3];
  private String text;
  private int at;
  private int width;

  /** Whether the text is a date, with or without a time, which then fills the fields. */
  boolean parse(String written) {
    text = written;
    at = 0;
    ticks = 0;
    offsetMinutes = 0;
    zoned = false;
    if (!date()) {
      return false;
    }
    skip(" ,:T_-\u00a0");
    return at == text.length() || time() && zone();
  }

  private boolean date() {
    int month = -1;
    boolean dashes = true;
    for (int i = 0; i < 3; i++) {
      if (i > 0) {
        dashes &= peek() == '-';
        skip("-/., ");
      }
      if (isLetter(peek())) {
        String word = word();
        if (i == 0 && indexOf(WEEKDAYS, word) >= 0) {
          skip(", ");
          i--;
          continue;
        }
        date[i] = indexOf(MONTHS, word) + 1;
        if (date[i] == 0 || month >= 0 || i == 2) {
          return false;
        }
        month = i;
        widths[i] = 0;
      } else {
        date[i] = number(i == 0 ? 8 : 4);
        widths[i] = width;
        if (i == 0 && width == 8) {
          return fixed(date[0] / 10_000, date[0] / 100 % 100, date[0] % 100);
        }
        if (width == 0 || width == 3 || width > 4) {
          return false;
        }
      }
    }
    if (widths[1] == 4 || widths[0] == 4 && widths[2] == 4 || widths[0] != 4 && widths[2] == 1) {
      return false;
    }
    if (month >= 0) {
      return widths[0] == 4
          ? fixed(date[0], date[1], date[2])
          : fixed(widths[2] == 4 ? date[2] : fullYear(date[2]), date[month], date[1 - month]);
    }
    if (widths[0] == 4) {
      shape = Shape.YEAR_FIRST;
    } else if (widths[2] == 2 && widths[0] == 2 && widths[1] == 2 && dashes) {
      shape = Shape.PAIRS;
    } else {
      shape = Shape.YEAR_LAST;
    }
    return true;
  }

  /** The year that one of two digits means, as POSIX has it. */
  static int fullYear(int year) {
    return year >= 100 ? year : year + (year < 69 ? 2000 : 1900);
  }

  private boolean fixed(int year, int month, int day) {
    date[0] = year;
    date[1] = month;
    date[2] = day;
    shape = Shape.FIXED;
    return month >= 1 && month <= 12 && day >= 1 && day <= 31;
  }

  private boolean time() {
    int hour = number(2);
    if (width == 0) {
      return false;
    }
    skipOne(":.-h");
    int minute = number(2);
    if (width == 0) {
      return false;
    }
    int second = 0;
    long fraction = 0;
    if (skipOne(":.") || isDigit(peek())) {
      second = number(2);
      if (width == 0) {
        return false;
      }
      if (skipOne(".,:") || isDigit(peek())) {
        for (long unit = SECOND / 10; isDigit(peek()); unit /= 10) {
          fraction += (text.charAt(at++) - '0') * unit;
        }
      }
    }
    skip(" \u00a0\u202f");
    boolean afternoon = text.regionMatches(true, at, "pm", 0, 2);
    if (afternoon || text.regionMatches(true, at, "am", 0, 2)) {
      if (hour > 12) {
        return false;
      }
      hour = hour % 12 + (afternoon ? 12 : 0);
      at += 2;
      skip(" ");
    }
    ticks = ((hour * 60 + minute) * 60 + second) * SECOND + fraction;
    return minute < 60 && second <= 60 && (hour < 24 || ticks == 86_400 * SECOND);
  }

  private boolean zone() {
    if (isLetter(peek())) {
      zoned = true;
      if (!List.of("z", "utc", "gmt").contains(word())) {
        return false;
      }
    }
    char sign = peek();
    if (skipOne("+-")) {
      zoned = true;
      int hours = number(2);
      if (width == 0 || hours > 18) {
        return false;
      }
      skipOne(":");
      int minutes = number(2);
      if (minutes > 59) {
        return false;
      }
      offsetMinutes = (hours * 60 + minutes) * (sign == '-' ? -1 : 1);
    }
    skip(" ");
    return at == text.length() || zoned && peek() == '[' && text.endsWith("]");
  }

  private static int indexOf(List<String> names, String word) {
    for (int i = 0; i < names.size() && word.length() >= 3; i++) {
      if (names.get(i).startsWith(word)) {
        return i;
      }
    }
    return -1;
  }

  private int number(int mostDigits) {
    int value = 0;
    for (width = 0; width < mostDigits && isDigit(peek()); width++) {
      value = value * 10 + text.charAt(at++) - '0';
    }
    return value;
  }

  private String word() {
    int from = at;
    while (isLetter(peek())) {
      at++;
    }
    return text.substring(from, at).toLowerCase(Locale.ROOT);
  }

  private void skip(String characters) {
    while (characters.indexOf(peek()) >= 0) {
      at++;
    }
  }

  private boolean skipOne(String characters) {
    boolean found = characters.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }
}
