package org.penumbra.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.penumbra.ui.tests.Robot.await;
import static org.penumbra.ui.tests.Robot.keys;
import static org.penumbra.ui.tests.Robot.type;
import static org.penumbra.ui.tests.Robot.ui;

import java.io.IOException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.penumbra.ui.Editors;

class TextEditorTest extends WorkbenchTest {
  private StyledText text;

  @BeforeEach
  void openText() throws IOException {
    write(
        "small.hpn",
        """
        hpn 1
        log "orders.csv"
        transition pay  seen 878
        transition other
        place p1: pay -> other  initial 1 final 1
        """);
    ui(() -> IDE.openEditor(page(), project.getFile("small.hpn"), Editors.TEXT));
    text = Robot.find(StyledText.class, "with the net", each -> each.getText().startsWith("hpn 1"));
    Robot.click(Robot.centre(text));
  }

  private org.eclipse.swt.graphics.Point in(String words) {
    return ui(
        () ->
            Robot.middle(
                text,
                text.getTextBounds(
                    text.getText().indexOf(words) + 1, text.getText().indexOf(words) + 1)));
  }

  private IMarker[] problems() throws CoreException {
    return project.getFile("small.hpn").findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
  }

  @Test
  void errorsShowWhileTypingAndKeywordsAreColoured() {
    assertEquals(
        SWT.BOLD, ui(() -> text.getStyleRangeAtOffset(text.getText().indexOf("place")).fontStyle));
    keys("ctrl+End");
    type("sure pay -> nobody");
    await(
        "the problem",
        () ->
            problems().length == 1
                && problems()[0].getAttribute(IMarker.MESSAGE, "").contains("nobody")
                && problems()[0].getAttribute(IMarker.LINE_NUMBER, 0) == 6);
    keys("ctrl+BackSpace");
    type("pay");
    await("no problem", () -> problems().length == 0);
  }

  @Test
  void completionKnowsTheActivitiesOfTheLog() {
    keys("ctrl+End");
    type("transition \"canc");
    keys("ctrl+space");
    Robot.find(
        Table.class,
        "of proposals",
        table -> table.getItemCount() > 0 && table.getItem(0).getText().contains("cancel order"));
    keys("Return");
    await("the activity", () -> text.getText().endsWith("transition \"cancel order\""));
  }

  @Test
  void hoverDeclarationRenameAndFormatWork() {
    Robot.moveTo(in("pay ->"));
    Robot.find(
        StyledText.class, "of the hover", each -> each != text && each.getText().contains("878"));
    Robot.click(in("other  initial"));
    keys("F3");
    await("the declaration", () -> text.getSelection().x == text.getText().indexOf("other"));
    keys("alt+shift+r");
    Robot.awaitShell("Rename");
    type("two words");
    keys("Return");
    await(
        "both uses",
        () ->
            text.getText().contains("transition \"two words\"")
                && text.getText().contains("-> \"two words\""));
    Robot.awaitShell("small.hpn");
    keys("ctrl+shift+f");
    await("the format", () -> text.getText().contains("transition pay      "));
    keys("ctrl+z", "ctrl+z");
    await("the old text", () -> text.getText().equals(read("small.hpn")));
  }
}
