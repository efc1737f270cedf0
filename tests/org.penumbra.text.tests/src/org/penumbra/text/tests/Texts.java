package org.penumbra.text.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.penumbra.model.Nets;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.text.NetText;
import org.penumbra.text.ParsedNet;

/** Texts and nets for the tests. */
final class Texts {
  private Texts() {}

  static String frozen() throws IOException {
    try (InputStream in = Texts.class.getResourceAsStream("version-1.hpn")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  static HybridNet net(String text) {
    ParsedNet parsed = NetText.parse(text);
    assertEquals(List.of(), parsed.problems(), text);
    return parsed.net();
  }

  static Node node(HybridNet net, String name) {
    return Nets.node(net, name).orElseThrow();
  }
}
