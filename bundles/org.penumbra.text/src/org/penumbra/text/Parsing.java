package org.penumbra.text;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.text.syntax.Finding;
import org.penumbra.text.syntax.LineIndex;
import org.penumbra.text.syntax.NetLanguage;
import org.penumbra.text.syntax.NetResource;

/** Takes a net out of the resource that read it. Apart from NetText, which must not load Xtext. */
final class Parsing {
  private Parsing() {}

  static ParsedNet parse(String text) {
    return detach(NetLanguage.read(text));
  }

  static ParsedNet parse(byte[] bytes) {
    return detach(NetLanguage.read(bytes));
  }

  private static ParsedNet detach(NetResource resource) {
    LineIndex index = resource.lineIndex();
    List<TextProblem> problems = new ArrayList<>();
    for (Finding finding : resource.findings()) {
      int offset = finding.offset();
      problems.add(
          new TextProblem(
              index.line(offset), index.column(offset), finding.error(), finding.message()));
    }
    HybridNet net = resource.net();
    Map<EObject, Integer> lines = new IdentityHashMap<>();
    List<EObject> objects = new ArrayList<>(List.of(net));
    net.eAllContents().forEachRemaining(objects::add);
    for (EObject object : objects) {
      INode node = NodeModelUtils.getNode(object);
      if (node != null) {
        lines.put(object, index.line(node.getOffset()));
        object.eAdapters().removeIf(INode.class::isInstance);
      }
    }
    resource.getContents().clear();
    return new ParsedNet(net, problems, lines);
  }
}
