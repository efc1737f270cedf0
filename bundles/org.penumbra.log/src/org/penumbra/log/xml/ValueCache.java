package org.penumbra.log.xml;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decodes well-formed values of attributes. One that comes again costs no new string. */
final class ValueCache {
  private static final int BITS = 13;
  private static final int LONGEST = 256;

  private final byte[][] written = new byte[1 << BITS][];
  private final String[] texts = new String[1 << BITS];

  String text(byte[] bytes, int start, int end) {
    if (end - start > LONGEST) {
      return decode(bytes, start, end);
    }
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = hash * 31 + bytes[i];
    }
    int slot = hash * 0x9e3779b9 >>> 32 - BITS;
    byte[] known = written[slot];
    if (known == null || !Arrays.equals(known, 0, known.length, bytes, start, end)) {
      written[slot] = Arrays.copyOfRange(bytes, start, end);
      texts[slot] = decode(bytes, start, end);
    }
    return texts[slot];
  }

  private static String decode(byte[] bytes, int start, int end) {
    String raw = new String(bytes, start, end - start, StandardCharsets.UTF_8);
    int plain = start;
    while (plain < end && bytes[plain] != '&' && (bytes[plain] & 0xff) >= ' ') {
      plain++;
    }
    if (plain == end) {
      return raw;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c == '&') {
        int semicolon = raw.indexOf(';', i);
        text.appendCodePoint(resolve(raw.substring(i + 1, semicolon)));
        i = semicolon;
      } else if (!raw.startsWith("\r\n", i)) {
        text.append(c < ' ' ? ' ' : c);
      }
    }
    return text.toString();
  }

  /** The character that a reference such as amp or #10 stands for, or -1. */
  static int resolve(String reference) {
    return switch (reference) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default -> reference.startsWith("#") ? numbered(reference) : -1;
    };
  }

  private static int numbered(String reference) {
    int radix = reference.startsWith("#x") ? 16 : 10;
    int code = 0;
    for (int i = radix == 16 ? 2 : 1; i < reference.length(); i++) {
      int digit = Character.digit(reference.charAt(i), radix);
      if (digit < 0) {
        return -1;
      }
      code = code * radix + digit;
    }
    return isAllowed(code) ? code : -1;
  }

  /** Whether XML 1.0 allows a character. */
  static boolean isAllowed(int code) {
    if (code < ' ') {
      return code == '\t' || code == '\n' || code == '\r';
    }
    return code < 0xd800 || code >= 0xe000 && code < 0xfffe || code > 0xffff && code <= 0x10ffff;
  }
}
