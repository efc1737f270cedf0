package org.penumbra.text.syntax;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.penumbra.model.hybridnet.Arc;
import org.penumbra.model.hybridnet.HybridNetPackage.Literals;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.model.hybridnet.Node;

/**
 * URI fragments made of names, so that references from other files outlast edits of the text. Other
 * files hold them, so their spelling is part of the format. Each resource has its own instance.
 */
public final class Fragments implements IFragmentProvider {
  private Map<String, EObject> index = Map.of();

  @Override
  public String getFragment(EObject object, Fallback fallback) {
    String fragment = fragment(object);
    return fragment == null ? fallback.getFragment(object) : fragment;
  }

  @Override
  public synchronized EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    if (fragment.startsWith("/")) {
      return fallback.getEObject(fragment);
    }
    EObject known = index.get(fragment);
    if (known == null || known.eResource() != resource || !fragment.equals(fragment(known))) {
      Map<String, EObject> fresh = new HashMap<>();
      resource.getAllContents().forEachRemaining(each -> fresh.putIfAbsent(fragment(each), each));
      index = fresh;
    }
    return index.get(fragment);
  }

  private static String fragment(EObject object) {
    if (object instanceof Node node) {
      return "node:" + encoded(node);
    }
    if (object instanceof Arc arc) {
      String kind = arc instanceof InformalArc ? "informal:" : "arc:";
      return kind + end(arc, Literals.ARC__SOURCE) + ":" + end(arc, Literals.ARC__TARGET);
    }
    return null;
  }

  // While a resource unloads, the ends are proxies already, and resolving one would load it again.
  private static String end(Arc arc, EReference end) {
    return encoded((Node) arc.eGet(end, false));
  }

  private static String encoded(Node node) {
    return node == null || node.getName() == null
        ? ""
        : URLEncoder.encode(node.getName(), StandardCharsets.UTF_8);
  }
}
