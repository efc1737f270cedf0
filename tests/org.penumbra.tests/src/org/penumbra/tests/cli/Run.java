package org.penumbra.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.penumbra.cli.Main;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  /** Each string is split at its spaces; a path is one word. */
  static Run of(Object... words) {
    return withInput("", words);
  }

  static Run withInput(String input, Object... words) {
    String[] arguments =
        Arrays.stream(words)
            .flatMap(
                word ->
                    word instanceof String text
                        ? Arrays.stream(text.split(" "))
                        : Stream.of(word.toString()))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            arguments, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  Run succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(succeeded().out).getAsJsonObject();
  }

  void assertFails(int expected, String cause) {
    assertEquals(expected, status, err);
    assertEquals(1, err.lines().filter(line -> !line.startsWith("note: ")).count(), err);
    assertTrue(err.contains(cause), err);
  }
}
