package org.penumbra.text.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.penumbra.model.Baseline;
import org.penumbra.model.NetLabels;
import org.penumbra.model.hybridnet.Arc;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.HybridNetFactory;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.text.NetResourceFactory;
import org.penumbra.text.NetText;

class NetResourceTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("my net.hpn");
  }

  private Resource load(String text) throws IOException {
    Files.writeString(file(), text);
    NetResourceFactory.register();
    return new ResourceSetImpl().getResource(URI.createFileURI(file().toString()), true);
  }

  private static HybridNet net(Resource resource) {
    return (HybridNet) resource.getContents().get(0);
  }

  @Test
  void anEditIsSavedWithTheComments() throws IOException {
    Resource resource = load(Texts.frozen());
    Texts.node(net(resource), "p2").setName("billed");
    resource.save(null);
    assertEquals(
        Texts.frozen()
            .replace(
                "p2: \"send invoice\" -> pay, 2 * cancel    ",
                "billed: \"send invoice\" -> pay, 2 * cancel"),
        Files.readString(file()));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void readingALoadedNetNeverWritesToIt() throws IOException {
    Resource resource = load(Texts.frozen());
    List<Notification> changes = new ArrayList<>();
    resource
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                changes.add(change);
              }
            });
    EcoreUtil.resolveAll(resource);
    NetText.print(net(resource));
    assertEquals(List.of(), changes);
  }

  @Test
  void aFileWithErrorsIsNeverOverwritten() throws IOException {
    String broken = "hpn 1\ntransition a\nplace p a\n";
    Resource resource = load(broken);
    assertEquals(3, resource.getErrors().get(0).getLine());
    assertEquals(9, resource.getErrors().get(0).getColumn());
    IOException refusal = assertThrows(IOException.class, () -> resource.save(null));
    assertTrue(refusal.getMessage().contains("line 3"), refusal.getMessage());
    assertEquals(broken, Files.readString(file()));
  }

  @Test
  void aCausalGraphIsSentToXmi() throws IOException {
    Resource resource = load("hpn 1\n");
    resource.getContents().set(0, HybridNetFactory.eINSTANCE.createCausalGraph());
    assertTrue(
        assertThrows(IOException.class, () -> resource.save(null)).getMessage().contains(".xmi"));
    assertEquals("hpn 1\n", Files.readString(file()));
  }

  @Test
  void referencesFromOtherFilesOutlastAnOutsideEdit() throws IOException {
    Resource resource = load(Texts.frozen());
    List<EObject> old = new ArrayList<>(Baseline.elements(net(resource)));
    net(resource).getPlaces().forEach(place -> old.addAll(place.getArcs()));
    List<String> labels = old.stream().map(NetLabels::text).toList();
    String inserted = "transition first\nplace front: first -> pay\nsure first -> skip\n";
    Files.writeString(file(), Texts.frozen().replace("start [start]", inserted + "start [start]"));
    resource.unload();
    assertFalse(resource.isLoaded());
    List<EObject> found =
        old.stream().map(proxy -> EcoreUtil.resolve(proxy, resource.getResourceSet())).toList();
    assertTrue(found.stream().allMatch(object -> object.eResource() == resource));
    assertEquals(labels, found.stream().map(NetLabels::text).toList());
  }

  @Test
  void fragmentsAreSpeltFromNamesAndFollowARename() throws IOException {
    Resource resource = load(Texts.frozen());
    Node node = Texts.node(net(resource), "send invoice");
    assertSame(node, resource.getEObject("node:send+invoice"));
    assertEquals(
        "informal:pay:%5Bend%5D", resource.getURIFragment(net(resource).getInformalArcs().get(0)));
    node.setName("bill");
    assertNull(resource.getEObject("node:send+invoice"));
    assertSame(node, ((Arc) resource.getEObject("arc:bill:p2")).getSource());
  }
}
