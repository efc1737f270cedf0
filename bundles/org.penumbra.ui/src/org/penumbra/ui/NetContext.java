package org.penumbra.ui;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchPart;
import org.penumbra.model.hybridnet.Arc;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.ProcessModel;
import org.penumbra.refine.Edit;
import org.penumbra.refine.LinkedLog;
import org.penumbra.text.NetText;

/**
 * A model that is open in a diagram editor, as the views and actions see it. The built-in editor
 * and Sirius each supply one, as an adapter of the editor. It lives on the UI thread.
 */
public abstract class NetContext {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final LatestJob reading = LatestJob.named("Reading the log");
  private final LatestJob timing = LatestJob.named("Reading the times of the log");
  private final Quality quality = new Quality(this);
  private volatile LinkedLog log = LinkedLog.of(null, null);
  private String interruption;
  private int revision;
  private boolean closed;
  private volatile Map<String, String> deviations = Map.of();

  /** The context of an editor, if it shows a model. */
  public static Optional<NetContext> of(IWorkbenchPart editor) {
    return Optional.ofNullable(Adapters.adapt(editor, NetContext.class))
        .filter(context -> context.model() != null);
  }

  /** The model; null while none can be shown. */
  public abstract ProcessModel model();

  /** The file of the model. */
  public abstract Path file();

  /** The selected nodes and arcs. */
  public abstract List<EObject> selection();

  /** Selects nodes and arcs, and brings them into view. */
  public abstract void select(Collection<? extends EObject> elements);

  /** Brings the editor to the front, with the keyboard focus. */
  public abstract void activate();

  /** Whether there are edits since the last save. */
  public abstract boolean isDirty();

  /** A copy for export. An editor adds the positions that it shows. */
  public ProcessModel snapshot() {
    return model() instanceof HybridNet net ? NetText.copy(net) : EcoreUtil.copy(model());
  }

  /** Applies a possible edit and rescores, as one undo step. */
  protected abstract <T> T execute(Edit<T> edit);

  /** Runs a change of the evidence alone, which is no undo step. */
  protected abstract void updateEvidence(Runnable change);

  /** The model, if it is a net. */
  public final Optional<HybridNet> net() {
    return model() instanceof HybridNet net ? Optional.of(net) : Optional.empty();
  }

  /** The log of the model, as far as it is read. */
  public final LinkedLog log() {
    return log;
  }

  /** One line on the log. */
  public final String logMessage() {
    return interruption == null ? log.message() : "The log was not read: " + interruption;
  }

  /** Whether the scores are those of the log as it is. */
  public final boolean isCurrent() {
    return log.state() == LinkedLog.State.READY;
  }

  /** Fitness and precision. */
  public final Quality quality() {
    return quality;
  }

  /** Short texts to pin on nodes, by name. */
  public final Map<String, String> deviations() {
    return deviations;
  }

  /** Pins short texts on nodes, by name. */
  public void showDeviations(Map<String, String> texts) {
    if (!texts.equals(deviations)) {
      deviations = Map.copyOf(texts);
      redraw();
    }
  }

  /** Draws the model again, after something other than an edit. */
  protected abstract void redraw();

  /** Applies an edit as one undo step and selects what it made, or says why it is refused. */
  public final <T> void perform(Edit<T> edit) {
    Optional<String> refusal = edit.refusal();
    if (refusal.isPresent()) {
      Dialogs.inform(edit.label(), refusal.get());
      return;
    }
    T made = execute(edit);
    if (made instanceof Node || made instanceof Arc) {
      select(List.of((EObject) made));
    } else if (made instanceof List<?> several) {
      select(several.stream().map(EObject.class::cast).toList());
    }
  }

  /** Brings the evidence up to date, if the log is read. It belongs inside an undo step. */
  public final void rescore() {
    if (model() != null && log.isFor(model().getSource(), file())) {
      net().ifPresent(log::rescore);
    }
  }

  /** Reads the times of the log, and puts them on the net. */
  public final void showTimes() {
    LinkedLog linked = log;
    timing.submit(
        linked::readTimes,
        found -> net().ifPresent(net -> perform(linked.showTimes(net))),
        message -> Dialogs.inform("Show Times", message));
  }

  /** Calls a listener after each change of the model, its log or the selection. */
  public final void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Stops calling a listener. */
  public final void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** To be called after the model changed, was loaded or was saved. */
  public final void modelChanged() {
    revision++;
    followLog();
    quality.modelChanged();
    tell();
  }

  /** A number that changes whenever the model does. */
  public final int revision() {
    return revision;
  }

  /** Calls the listeners. */
  public final void tell() {
    listeners.forEach(Runnable::run);
  }

  /** Reads the log anew if the model names another one, or the file has changed. */
  public final void followLog() {
    if (model() == null || log.isFor(model().getSource(), file())) {
      return;
    }
    LinkedLog linked = LinkedLog.of(model().getSource(), file());
    Optional<HybridNet> copy = net().map(EcoreUtil::copy);
    log = linked;
    interruption = null;
    reading.submit(
        progress -> {
          linked.read(progress);
          if (copy.filter(LinkedLog::showsTimes).isPresent()) {
            linked.readTimes(progress);
          }
          // The miner remembers its replays, so the UI thread finds the scores ready.
          copy.ifPresent(linked::rescore);
          return linked;
        },
        read -> {
          if (model() != null) {
            updateEvidence(this::rescore);
            modelChanged();
          }
        },
        message -> {
          interruption = message;
          tell();
        });
    tell();
  }

  /** Whether the model is no longer open. */
  public final boolean isClosed() {
    return closed;
  }

  /** Ends the background work. */
  public void dispose() {
    closed = true;
    reading.cancel();
    timing.cancel();
    quality.stop();
    listeners.clear();
  }
}
