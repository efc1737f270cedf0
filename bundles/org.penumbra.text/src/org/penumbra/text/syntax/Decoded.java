package org.penumbra.text.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The text of a file, without its byte-order mark.
 *
 * @param fault why the text cannot be read as a net, or null
 */
record Decoded(String text, Finding fault) {
  static final int MAX_SIZE = 32 << 20;

  private static final Decoded TOO_LARGE =
      new Decoded("", new Finding(0, 0, true, "The file is larger than a net may be (32 MB)"));

  static Decoded of(String raw) {
    if (raw.length() > MAX_SIZE) {
      return TOO_LARGE;
    }
    String text = withoutMark(raw);
    return new Decoded(text, SyntaxErrors.ofVersion(text).orElse(null));
  }

  static Decoded of(byte[] bytes) {
    if (bytes.length > MAX_SIZE) {
      return TOO_LARGE;
    }
    Charset charset = charset(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    Decoded decoded = of(out.flip().toString());
    if (!broken) {
      return decoded;
    }
    String message = "This character is not " + charset.name() + "; save the file as UTF-8";
    return new Decoded(decoded.text(), new Finding(decoded.text().length(), 0, true, message));
  }

  private static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  // A net starts with an ASCII character, so UTF-16 shows even without a mark.
  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE && bytes[1] == -1 || bytes[0] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[0] == -1 && bytes[1] == (byte) 0xFE || bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
