package org.penumbra.refine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.penumbra.model.hybridnet.ProcessModel;

/**
 * The undo history of one model, on one thread. An edit and the rescoring after it are one step.
 * Between steps, others may change the model's evidence and times, and nothing else.
 */
public final class History {
  private final ProcessModel model;
  private final Runnable rescore;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Step saved;

  private record Step(String label, ChangeDescription change) {}

  /**
   * Starts an empty history.
   *
   * @param rescore brings the evidence up to date. It also runs after undo and redo, because the
   *     log may have been read, or have changed, since the step was made.
   */
  public History(ProcessModel model, Runnable rescore) {
    this.model = model;
    this.rescore = rescore;
    if (model != null && model.eResource() == null) {
      // A change recorder takes a root without a resource for deleted, and adopts it.
      new ResourceImpl().getContents().add(model);
    }
  }

  /**
   * Applies an edit as one step. If it fails, the model is put back as it was. An edit that changes
   * nothing makes no step.
   *
   * @throws IllegalStateException if the edit is refused
   */
  public <T> T perform(Edit<T> edit) {
    ChangeRecorder recorder = new ChangeRecorder(model);
    T result;
    try {
      result = edit.apply();
      rescore.run();
    } catch (RuntimeException e) {
      finish(recorder).apply();
      throw e;
    }
    ChangeDescription change = finish(recorder);
    if (!change.getObjectChanges().isEmpty()) {
      done.push(new Step(edit.label(), change));
      undone.clear();
      listeners.forEach(Runnable::run);
    }
    return result;
  }

  /** Whether there is a step to undo. */
  public boolean canUndo() {
    return !done.isEmpty();
  }

  /** Whether there is a step to redo. */
  public boolean canRedo() {
    return !undone.isEmpty();
  }

  /** The label of the step to undo, or an empty string. */
  public String undoLabel() {
    return canUndo() ? done.peek().label() : "";
  }

  /** The label of the step to redo, or an empty string. */
  public String redoLabel() {
    return canRedo() ? undone.peek().label() : "";
  }

  /** Takes back the last step, if there is one. */
  public void undo() {
    reverse(done, undone);
  }

  /** Makes the last undone step again, if there is one. */
  public void redo() {
    reverse(undone, done);
  }

  /** Whether steps were made or undone since the last save. */
  public boolean isDirty() {
    return done.peek() != saved;
  }

  /** Notes that the model was saved as it is now. */
  public void markSaved() {
    saved = done.peek();
    listeners.forEach(Runnable::run);
  }

  /** Calls a listener after each step, undo, redo and save. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  private void reverse(Deque<Step> from, Deque<Step> to) {
    if (!from.isEmpty()) {
      from.peek().change().applyAndReverse();
      to.push(from.pop());
      rescore.run();
      listeners.forEach(Runnable::run);
    }
  }

  private static ChangeDescription finish(ChangeRecorder recorder) {
    ChangeDescription change = recorder.endRecording();
    recorder.dispose();
    return change;
  }
}
