package org.penumbra.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.penumbra.exchange.ImportOptions;
import org.penumbra.exchange.NetFiles;
import org.penumbra.exchange.NetFormatException;
import org.penumbra.exchange.NetReading;
import org.penumbra.model.NetValidator;
import org.penumbra.model.Nets;
import org.penumbra.model.Problem;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.NormalArc;
import org.penumbra.model.hybridnet.SureArc;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.model.hybridnet.TransitionKind;
import org.penumbra.refine.ArcKind;
import org.penumbra.tests.support.Samples;
import org.penumbra.tests.support.SharedData;
import org.penumbra.text.NetText;

class PnmlReadingTest {
  private static final String TYPE = "type='http://www.pnml.org/version-2009/grammar/ptnet'";
  private static final String FLOW =
      "<place id='i'><initialMarking><text>1</text></initialMarking></place><place id='o'/>"
          + "<transition id='t'><name><text>a</text></name></transition><arc id='1' source='i' target='t'/><arc id='2' source='t' target='o'/>";

  @TempDir Path folder;

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("net.pnml"), content);
  }

  private NetReading read(String body) throws IOException {
    return NetFiles.read(file("<pnml><net id='n' " + TYPE + ">" + body + "</net></pnml>"));
  }

  private String refusal(String content) {
    return assertThrows(NetFormatException.class, () -> NetFiles.read(file(content))).getMessage();
  }

  @Test
  void withNoPageAndNoFinalMarkingEachSinkGetsATokenAndANote() throws IOException {
    NetReading reading = read(FLOW);
    assertEquals(1, Samples.placeNamed(reading.net(), "o").getFinalTokens());
    assertTrue(reading.notes().get(0).contains("final marking"));
  }

  @Test
  void nestedPagesReferenceNodesWeightsAndDuplicateLabelsAreRead() throws IOException {
    HybridNet net =
        read("<page id='g'>"
                + FLOW
                + """
        <page id='h'><referencePlace id='r' ref='i'/><referencePlace id='rr' ref='r'/>
        <transition id='u'><name><text>a</text></name></transition>
        <transition id='s'><toolspecific tool='ProM' version='6.4' activity='$invisible$'/></transition>
        <arc id='3' source='rr' target='u'><inscription><text>2</text></inscription></arc></page></page>
        <finalmarkings><marking><place idref='o'><text>3</text></place></marking></finalmarkings>
        """)
            .net();
    assertEquals(
        Arrays.asList("a", "a", null),
        net.getTransitions().stream().map(Transition::getLabel).toList());
    assertEquals(
        List.of(1, 2),
        Samples.placeNamed(net, "i").getArcs().stream().map(NormalArc::getWeight).toList());
    assertEquals(3, Samples.placeNamed(net, "o").getFinalTokens());
    assertTrue(NetValidator.problems(net).stream().noneMatch(Problem::isError));
  }

  @Test
  void aByteOrderMarkCountsMoreThanTheDeclaredEncoding() throws IOException {
    HybridNet net = Samples.net("^>é é>$");
    for (String name : List.of("net.pnml", "net.xmi")) {
      Path file = folder.resolve(name);
      NetFiles.write(net, file);
      Files.writeString(file, "\uFEFF" + Files.readString(file), StandardCharsets.UTF_16LE);
      assertEquals(NetText.print(net), NetText.print(NetFiles.read(file).net()));
    }
  }

  @Test
  void theLastArcTypeCounts() throws IOException {
    HybridNet net =
        read(FLOW
                + "<arc id='3' source='t' target='t'><arctype><text>normal</text></arctype><arctype><text>longDep</text></arctype></arc>")
            .net();
    assertTrue(assertInstanceOf(SureArc.class, net.getInformalArcs().get(0)).isLongTerm());
  }

  @Test
  void oneOfSeveralNetsIsChosen() throws IOException {
    String two =
        "<pnml><net id='first' "
            + TYPE
            + "/><net id='second' "
            + TYPE
            + ">"
            + FLOW
            + "</net></pnml>";
    assertTrue(refusal(two).contains("--net"));
    assertEquals(
        1,
        NetFiles.read(file(two), ImportOptions.DEFAULT.withNet("second"))
            .net()
            .getTransitions()
            .size());
  }

  @Test
  void faultsAreNamed() {
    assertTrue(
        refusal(
                "<pnml><net id='n' type='http://www.pnml.org/version-2009/grammar/symmetricnet'/></pnml>")
            .contains("high-level"));
    assertTrue(
        refusal("<pnml><net id='n'>\n<arc id='a' source='x' target='y'/></net></pnml>")
            .contains("net.pnml:2"));
    assertTrue(
        refusal(
                "<pnml><net id='n'><referencePlace id='r' ref='r'/><transition id='t'/><arc id='a' source='r' target='t'/></net></pnml>")
            .contains("net.pnml:1"));
    assertTrue(
        refusal("<!DOCTYPE pnml [<!ENTITY x SYSTEM 'secret.txt'>]><pnml>&x;</pnml>")
            .contains("DOCTYPE"));
    assertTrue(refusal("<pnml>" + "<page>".repeat(100_000)).contains("200"));
  }

  @Test
  void anXmiFileCannotNameAnotherMetamodelToLoad() throws IOException {
    Path other = Files.writeString(folder.resolve("other.ecore"), "not read");
    Path xmi =
        Files.writeString(
            folder.resolve("net.xmi"),
            """
        <h:HybridNet xmlns:h='http://penumbra.org/hybridnet/1' xmlns:xmi='http://www.omg.org/XMI' xmi:version='2.0'
            xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:o='%s'><places xsi:type='o:Thing'/></h:HybridNet>
        """
                .formatted(other.toUri()));
    String message = assertThrows(NetFormatException.class, () -> NetFiles.read(xmi)).getMessage();
    assertTrue(message.contains("not found"), message);
  }

  @Test
  void everyRealNetOpensAndComesBackTheSame() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.file("data/formats/pnml"))) {
      for (Path real : files.toList()) {
        for (String which : NetFiles.netsIn(real)) {
          HybridNet net;
          try {
            net = NetFiles.read(real, ImportOptions.DEFAULT.withNet(which)).net();
          } catch (NetFormatException e) {
            assertTrue(
                Files.readString(real).matches("(?s).*grammar/(highlevel|symmetric)net.*")
                    && e.getMessage().contains("high-level"),
                e.getMessage());
            continue;
          }
          assertEquals(
              List.of(),
              NetValidator.problems(net).stream().filter(Problem::isError).toList(),
              real.toString());
          NetFiles.write(net, folder.resolve("copy.pnml"));
          assertEquals(
              NetText.print(net), NetText.print(NetFiles.read(folder.resolve("copy.pnml")).net()));
        }
      }
    }
  }

  @Test
  void theHybridNetOfProMHasItsThreeKindsOfArc() throws IOException {
    HybridNet net =
        NetFiles.read(SharedData.file("data/formats/pnml/hybrid_prom_pm4knime_test_hpn.pnml"))
            .net();
    assertFalse(Nets.links(net).isEmpty());
    assertEquals(
        Set.of(ArcKind.SURE, ArcKind.UNSURE),
        net.getInformalArcs().stream().map(ArcKind::of).collect(Collectors.toSet()));
    assertTrue(
        net.getTransitions().stream()
            .map(Transition::getKind)
            .toList()
            .containsAll(List.of(TransitionKind.START, TransitionKind.END)));
  }
}
