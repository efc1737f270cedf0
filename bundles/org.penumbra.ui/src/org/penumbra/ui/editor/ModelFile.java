package org.penumbra.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.penumbra.drawing.Layout;
import org.penumbra.drawing.Point;
import org.penumbra.exchange.ExportOptions;
import org.penumbra.exchange.NetFiles;
import org.penumbra.exchange.NetFormat;
import org.penumbra.log.Progress;
import org.penumbra.model.NetValidator;
import org.penumbra.model.Nets;
import org.penumbra.model.Problem;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.ProcessModel;
import org.penumbra.ui.Dialogs;
import org.penumbra.ui.LatestJob;
import org.penumbra.ui.Workspace;

/** Keeps an open model and its file in step: loads, saves, and notices changes on disk. */
final class ModelFile {
  private record Loaded(ProcessModel model, Map<String, Point> centres, String stamp) {}

  private final OpenModel open;
  private final Consumer<String> notice;
  private final LatestJob loading = LatestJob.named("Opening the net");

  /** The state of the file that the model came from or went to. */
  private String known = "";

  /** The state of the file that the user was last asked about. */
  private String seen = "";

  /** The notice is given why no model is shown, or null when one is. */
  ModelFile(OpenModel open, Consumer<String> notice) {
    this.open = open;
    this.notice = notice;
  }

  void load() {
    Path file = open.file();
    Map<String, Point> before = open.centres();
    seen = stamp(file);
    loading.submit(
        progress -> read(file, before, progress),
        loaded -> {
          known = loaded.stamp;
          open.load(loaded.model, loaded.centres);
          notice.accept(null);
        },
        message -> {
          if (open.isDirty()) {
            Dialogs.fail("Reload", message + "\n\nYour edits are kept.");
          } else {
            open.load(null, Map.of());
            notice.accept(message);
          }
        });
  }

  private static Loaded read(Path file, Map<String, Point> before, Progress progress)
      throws IOException {
    String stamp = stamp(file);
    ProcessModel model = NetFiles.readModel(file);
    Layout.checkSize(model);
    for (Problem problem : NetValidator.problems(model)) {
      if (problem.isError()) {
        throw new IOException(file.getFileName() + " is no valid net: " + problem.message());
      }
    }
    long placed = Nets.nodes(model).stream().map(Node::getName).filter(before::containsKey).count();
    boolean asBefore = !Layout.needsLayout(model) || 2 * placed > Nets.nodes(model).size();
    return new Loaded(
        model, asBefore ? before : Layout.of(model).compute(progress::isCancelled), stamp);
  }

  /** Reloads a file that has changed. With unsaved edits it asks, but only if it may. */
  void follow(boolean mayAsk) {
    String now = stamp(open.file());
    if (now.equals(seen) || !Files.exists(open.file()) || open.isDirty() && !mayAsk) {
      return;
    }
    seen = now;
    String question =
        open.file().getFileName() + " has changed on disk. Reload it and lose your edits here?";
    if (!open.isDirty()
        || Dialogs.choose("File Changed", question, "Keep My Edits", "Reload") == 1) {
      load();
    }
  }

  /** Saves in place; false if that was refused or failed, which the user is told. */
  boolean save() {
    Path file = open.file();
    if (Files.exists(file) && !stamp(file).equals(known)) {
      seen = stamp(file);
      try {
        NetFiles.readModel(file);
      } catch (IOException e) {
        Dialogs.fail(
            "Not Saved",
            "The file has changed on disk and has errors, so it is not overwritten. Mend it as text, or use Save As.\n\n"
                + e.getMessage());
        return false;
      }
      String question = file.getFileName() + " has changed on disk. Overwrite it?";
      if (Dialogs.choose("File Changed", question, "Cancel", "Overwrite") != 1) {
        return false;
      }
    }
    return saveAs(file);
  }

  boolean saveAs(Path target) {
    try {
      if (NetFormat.of(target).filter(NetFormat::isReadable).isEmpty()) {
        throw new IOException(
            "A net is saved as .hpn, .xmi or .pnml. For other formats, use Export.");
      }
      NetFiles.write(open.model(), target, ExportOptions.DEFAULT.withOrigin(open.file()));
    } catch (IOException e) {
      Dialogs.fail("Not Saved", e.getMessage());
      return false;
    }
    if (target.equals(open.file())) {
      known = stamp(target);
      seen = known;
    }
    open.history().markSaved();
    Workspace.refresh(target);
    return true;
  }

  void dispose() {
    loading.cancel();
  }

  private static String stamp(Path file) {
    return file.toFile().lastModified() + " " + file.toFile().length();
  }
}
