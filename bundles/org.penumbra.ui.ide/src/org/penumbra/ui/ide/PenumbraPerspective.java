package org.penumbra.ui.ide;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.penumbra.ui.views.ConformanceView;
import org.penumbra.ui.views.EvidenceView;

/** A wide editor, since nets are wide, above the evidence and the conformance. */
public final class PenumbraPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("left", IPageLayout.LEFT, 0.15f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.35f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("evidence", IPageLayout.BOTTOM, 0.62f, editors).addView(EvidenceView.ID);
    IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.52f, "evidence");
    details.addView(IPageLayout.ID_PROP_SHEET);
    details.addView(ConformanceView.ID);
    details.addView(IPageLayout.ID_PROBLEM_VIEW);
    details.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    List.of(
            EvidenceView.ID,
            ConformanceView.ID,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER)
        .forEach(layout::addShowViewShortcut);
    List.of(
            "org.penumbra.ui.ide.newNet",
            "org.penumbra.ui.ide.example",
            "org.eclipse.ui.wizards.new.project",
            "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
  }
}
