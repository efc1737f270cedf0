package org.penumbra.text.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.penumbra.text.NetText;
import org.penumbra.text.ParsedNet;
import org.penumbra.text.TextProblem;
import org.penumbra.text.editing.NetDocument;

class SyntaxErrorsTest {
  private static final String HEAD = "hpn 1\ntransition a\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          place p: a -> b             | 3:15: No transition is named 'b'
          place p a -> a              | 3:9: Unexpected 'a'
          place p: a                  | 3:10: Something is missing after 'a'. A place is written
          place p: a => a             | 3:12: Unexpected '='. A place is written
          place start: -> a           | 3:7: 'start' is a keyword; as a name, write it in quotes
          place p: a -> end           | 3:15: 'end' is a keyword
          sure a -> log               | 3:11: 'log' is a keyword
          sure a ->                   | 3:8: Something is missing after '->'. An arc is written
          transition send invoice     | 3:17: Unexpected 'invoice'. A name that is not one plain
          transition check-in         | 3:17: Unexpected '-
          transition 01_HOOFD         | 3:12: Unexpected '01_HOOFD'. A name that is not one plain
          transition "open            | 3:12: The closing quote is missing
          transition 'b'              | 3:12: Unexpected '''. Names stand in straight double quotes
          transiton b                 | 3:1: Unexpected 'transiton'. A line starts with transition
          log "C:\\logs"              | 3:5: A backslash starts one of
          place p initial 1.5         | 3:17: '1.5' is not a whole number
          place p initial 99999999999 | 3:17: '99999999999' is too large
          place p initial 1 initial 2 | 3:19: 'initial' is given twice
          log "a" log "b"             | 3:9: 'log' is given twice
          parameters --c 1 --c 2      | 3:18: '--c' is given twice
          parameters --strong 0,8     | 3:22: Unexpected ','. The parameters are flags
          parameters --stron 1        | 3:12: Unexpected '--stron'. The parameters are flags
          place p waits 3x mean 1s over 1 | 3:15: '3x' is not a duration
          positions a at 1            | 3:16: Something is missing after '1'. A position is written
          baseline transiton          | 3:10: 'transiton' is neither a fingerprint
          place p # note              | 3:9: Unexpected '#'. A comment starts with //
          /* open                     | 3:1: This comment is never closed
          """)
  void anErrorSaysWhereAndWhy(String line, String expected) {
    ParsedNet parsed = NetText.parse(HEAD + line + "\ntransition z\n");
    assertTrue(parsed.hasSyntaxErrors());
    assertEquals(1, parsed.problems().size(), parsed.problems().toString());
    String message = parsed.problems().get(0).toString();
    assertTrue(message.startsWith(expected), message);
  }

  @Test
  void eachBrokenLineIsToldOnce() {
    ParsedNet parsed = NetText.parse(HEAD + "place p a\ntransition b\nsure a b\n\nplace : ->\n");
    assertEquals(List.of(3, 5, 7), parsed.problems().stream().map(TextProblem::line).toList());
  }

  @Test
  void aNewerVersionIsRefusedWithoutGuessing() {
    assertEquals(
        "[2:5: This net is in format version 2, and this Penumbra reads up to version 1."
            + " Open it with a newer Penumbra]",
        NetText.parse("// new\nhpn 2\nregion { a }").problems().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "transition a", "<?xml version='1.0'?>", "hpn", "hpn one"})
  void otherTextIsToldHowANetStarts(String text) {
    assertEquals(
        "[1:1: A net in text form starts with the line 'hpn 1']",
        NetText.parse(text).problems().toString());
  }

  @Test
  void aLegacyEncodingIsRefusedWhereItShows() {
    byte[] bytes = (HEAD + "transition Prüfung").getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(
        "[3:14: This character is not UTF-8; save the file as UTF-8]",
        NetText.parse(bytes).problems().toString());
  }

  @Test
  void aPositionLeftBehindIsOnlyAWarning() {
    ParsedNet parsed = NetText.parse(HEAD + "positions\n  gone at 1, 2 // kept\n  a at 3, 4\n");
    assertFalse(parsed.hasSyntaxErrors());
    assertEquals(4, parsed.problems().get(0).line());
    assertTrue(NetText.print(parsed.net()).endsWith("positions\n  // kept\n  a at 3, 4\n"));
  }

  @Test
  void noDamageToATextBreaksTheReaderOrAnEditorService() throws IOException {
    String whole = Texts.frozen();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      int at = random.nextInt(whole.length());
      int from = random.nextInt(whole.length() - 12);
      String text =
          whole.substring(0, at)
              + whole.substring(from, from + random.nextInt(12))
              + whole.substring(
                  Math.min(whole.length(), at + random.nextInt(round % 9 == 0 ? 9999 : 9)));
      ParsedNet parsed = NetText.parse(text);
      NetDocument document = new NetDocument(text);
      document.styles();
      document.outline();
      document.log();
      document.explain(at);
      document.complete(at, () -> List.of("x"));
      document.faults().forEach(fault -> assertTrue(fault.span().end() <= text.length(), text));
      if (parsed.hasSyntaxErrors()) {
        refused++;
      } else {
        String saved = NetText.print(parsed.net());
        assertEquals(saved, NetText.print(Texts.net(saved)), text);
        String formatted = document.formatted().orElseThrow();
        assertTrue(EcoreUtil.equals(parsed.net(), NetText.parse(formatted).net()), text);
      }
    }
    assertTrue(refused > 100 && refused < 390, "refused " + refused);
  }
}
