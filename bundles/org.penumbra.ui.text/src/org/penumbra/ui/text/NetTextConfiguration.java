package org.penumbra.ui.text;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.penumbra.text.editing.Explanation;
import org.penumbra.text.editing.NetDocument;
import org.penumbra.text.editing.Span;

/** Connects the viewer to the services of the language. */
final class NetTextConfiguration extends TextSourceViewerConfiguration {
  private static final int RECONCILE_MILLIS = 300;

  private final NetTextEditor editor;

  NetTextConfiguration(NetTextEditor editor) {
    super(EditorsUI.getPreferenceStore());
    this.editor = editor;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    Colouring colouring = new Colouring(editor, viewer);
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    MonoReconciler reconciler = new MonoReconciler(new Checking(), false);
    reconciler.setDelay(RECONCILE_MILLIS);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Completions(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    return assistant;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hover(viewer);
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    // With no presenter, names that look like HTML stay text.
    return shell ->
        new DefaultInformationControl(
            shell, (DefaultInformationControl.IInformationPresenter) null);
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    IHyperlinkDetector detector =
        (on, region, several) -> {
          NetDocument text = editor.current(on.getDocument());
          return text.nameAt(region.getOffset())
              .flatMap(
                  name ->
                      text.declaration(region.getOffset())
                          .map(target -> new IHyperlink[] {new Jump(editor, name, target)}))
              .orElse(null);
        };
    return new IHyperlinkDetector[] {detector};
  }

  private record Jump(NetTextEditor editor, Span from, Span to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.offset(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Declaration";
    }

    @Override
    public void open() {
      editor.select(to);
    }
  }

  private final class Hover implements ITextHover, ITextHoverExtension {
    private final ISourceViewer viewer;

    Hover(ISourceViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer on, int offset) {
      return new Region(offset, 0);
    }

    @Override
    @SuppressWarnings("deprecation")
    public String getHoverInfo(ITextViewer on, IRegion region) {
      NetDocument text = editor.current(on.getDocument());
      List<String> lines = new ArrayList<>();
      text.faults().stream()
          .filter(fault -> fault.span().touches(region.getOffset()))
          .forEach(fault -> lines.add(fault.message()));
      for (Explanation explanation : text.explain(region.getOffset()).stream().toList()) {
        lines.add(explanation.title());
        lines.addAll(explanation.lines());
      }
      return lines.isEmpty() ? null : String.join("\n", lines);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
      return getInformationControlCreator(viewer);
    }
  }

  private final class Checking implements IReconcilingStrategy, IReconcilingStrategyExtension {
    private IDocument document;

    @Override
    public void setDocument(IDocument shown) {
      document = shown;
    }

    @Override
    public void initialReconcile() {
      editor.reconcile(document);
    }

    @Override
    public void reconcile(IRegion partition) {
      initialReconcile();
    }

    @Override
    public void reconcile(DirtyRegion dirty, IRegion part) {
      initialReconcile();
    }

    @Override
    public void setProgressMonitor(IProgressMonitor monitor) {
      // One pass over a net is too short to report on.
    }
  }
}
