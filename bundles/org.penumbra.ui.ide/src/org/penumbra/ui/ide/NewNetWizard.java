package org.penumbra.ui.ide;

import java.util.List;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.penumbra.exchange.ExportOptions;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.HybridNetFactory;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.model.hybridnet.TransitionKind;
import org.penumbra.refine.ArcKind;
import org.penumbra.refine.Edits;

/** New &gt; Hybrid Net: a start and an end, with their source and sink. */
public final class NewNetWizard extends Wizard implements INewWizard {
  private static final int GAP = 80;
  private static final int WIDTH = 800;

  private IWorkbenchPage workbenchPage;
  private NetFilePage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    workbenchPage = workbench.getActiveWorkbenchWindow().getActivePage();
    setWindowTitle("New Hybrid Net");
    page = new NetFilePage(selection, "Hybrid Net");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    HybridNet net = HybridNetFactory.eINSTANCE.createHybridNet();
    Transition start = Edits.addTransition(net, TransitionKind.START).apply();
    Transition end = Edits.addTransition(net, TransitionKind.END).apply();
    Place source = place(net, "source", 1, 0);
    Place sink = place(net, "sink", 0, 1);
    Edits.connect(source, start, ArcKind.NORMAL).apply();
    Edits.connect(end, sink, ArcKind.NORMAL).apply();
    List<Node> nodes = List.of(source, start, end, sink);
    int[] lefts = {GAP, 2 * GAP, WIDTH - GAP, WIDTH};
    for (int i = 0; i < lefts.length; i++) {
      Edits.move(nodes.get(i), lefts[i], 2 * GAP).apply();
    }
    return page.finish(net, ExportOptions.DEFAULT, workbenchPage);
  }

  private static Place place(HybridNet net, String name, int initial, int last) {
    Place place = Edits.addPlace(net).apply();
    Edits.setName(place, name).apply();
    Edits.setTokens(place, initial, last).apply();
    return place;
  }
}
