package org.penumbra.text.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.penumbra.model.hybridnet.Arc;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.HybridNetFactory;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.text.NetText;
import org.penumbra.text.editing.NetDocument;

class CommentsTest {
  private static final String TEXT =
      """
      hpn 1

      // about a
      transition a  // beside a
      transition b

      // about p
      place p: a -> b  // beside p
      place q: b ->  final 1

      sure b -> a  // beside the arc
      """;

  private final HybridNet net = Texts.net(TEXT);

  @Test
  void commentsFollowARenamedNode() {
    Texts.node(net, "p").setName("paid");
    assertEquals(TEXT.replace("place p:", "place paid:"), NetText.print(net));
  }

  @Test
  void theCommentsOfADeletedLineStayWhereItWas() {
    EcoreUtil.delete(Texts.node(net, "p"), true);
    assertEquals(TEXT.replace("place p: a -> b  //", "//"), NetText.print(net));
  }

  @Test
  void undoAndRedoPutCommentsBackEvenAfterASave() {
    ChangeRecorder recorder = new ChangeRecorder(net);
    net.getInformalArcs().clear();
    net.getPlaces().remove(0);
    ChangeDescription change = recorder.endRecording();
    String edited = NetText.print(net);
    change.applyAndReverse();
    assertEquals(TEXT, NetText.print(net));
    change.applyAndReverse();
    assertEquals(edited, NetText.print(net));
  }

  @Test
  void anArcOfTheOtherKindTakesOverTheComment() {
    InformalArc unsure = HybridNetFactory.eINSTANCE.createUnsureArc();
    unsure.setSource(Texts.node(net, "b"));
    unsure.setTarget(Texts.node(net, "a"));
    net.getInformalArcs().set(0, unsure);
    assertEquals(TEXT.replace("sure b", "unsure b"), NetText.print(NetText.copy(net)));
  }

  @Test
  void aNetDiscoveredAgainTakesCommentsByMeaningAndNotByNumber() {
    HybridNet again = Texts.net("hpn 1 transition a transition b place p: b -> a place r: a -> b");
    NetText.carryComments(net, again);
    String text = NetText.print(again);
    assertTrue(text.contains("place p: b -> a\n// about p\nplace r: a -> b  // beside p\n"), text);
    assertTrue(text.contains("// beside the arc"), text);
  }

  @Test
  void noEditLosesOrDoublesAComment() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder();
      List<String> comments = new ArrayList<>();
      for (String line : NetText.print(RandomNets.net(seed)).split("\n")) {
        String comment = "note" + comments.size() + ";";
        comments.add(comment);
        List<String> forms =
            List.of("// %2$s\n%1$s\n", "%s // %s\n", "%s /* %s\n */\n", "/*%2$s*/%1$s\n");
        text.append(forms.get(random.nextInt(forms.size())).formatted(line, comment));
      }
      HybridNet edited = Texts.net(text.toString());
      List<EObject> parts = new ArrayList<>(edited.eContents());
      parts.stream().filter(part -> random.nextInt(3) == 0).forEach(part -> delete(edited, part));
      edited.getBaseline().removeIf(fingerprint -> random.nextBoolean());
      String saved = NetText.print(seed % 2 == 0 ? edited : NetText.copy(edited));
      Texts.net(saved);
      String formatted = new NetDocument(text.toString()).formatted().orElseThrow();
      for (String comment : comments) {
        assertEquals(2, saved.split(comment, -1).length, comment + " in\n" + saved);
        assertEquals(2, formatted.split(comment, -1).length, comment + " in\n" + formatted);
      }
    }
  }

  private static void delete(HybridNet net, EObject part) {
    Predicate<Arc> attached = arc -> arc.getSource() == part || arc.getTarget() == part;
    net.getInformalArcs().removeIf(attached);
    net.getPlaces().forEach(place -> place.getArcs().removeIf(attached));
    EcoreUtil.delete(part, true);
  }
}
