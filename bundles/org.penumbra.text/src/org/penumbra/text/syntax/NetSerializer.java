package org.penumbra.text.syntax;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.text.print.NetPrinter;

/** The printer, for Xtext's clients. Any object is written as the whole net that holds it. */
public final class NetSerializer implements ISerializer {
  @Override
  public String serialize(EObject object) {
    return NetPrinter.print((HybridNet) EcoreUtil.getRootContainer(object));
  }

  @Override
  public String serialize(EObject object, SaveOptions options) {
    return serialize(object);
  }

  @Override
  public void serialize(EObject object, Writer writer, SaveOptions options) throws IOException {
    writer.write(serialize(object));
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject object, SaveOptions options) {
    XtextResource resource = (XtextResource) object.eResource();
    int length = resource.getParseResult().getRootNode().getTotalLength();
    return new ReplaceRegion(0, length, serialize(object));
  }
}
