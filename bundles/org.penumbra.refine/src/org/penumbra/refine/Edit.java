package org.penumbra.refine;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One change to a model, not yet made. Making an edit is cheap, so a menu may make one only to ask
 * whether it is possible. Applying it changes the model directly: the caller supplies the undo
 * step, with a {@link History} or with a transaction of its own.
 *
 * @param <T> what the change makes or touches
 */
public final class Edit<T> {
  private final String label;
  private final Supplier<String> check;
  private final Supplier<T> change;

  /** The check gives the reason for a refusal, or null. */
  Edit(String label, Supplier<String> check, Supplier<T> change) {
    this.label = label;
    this.check = check;
    this.change = change;
  }

  /** Any change, as an edit that is never refused. */
  public static Edit<Void> of(String label, Runnable change) {
    return checked(label, () -> null, change);
  }

  static Edit<Void> checked(String label, Supplier<String> check, Runnable change) {
    return new Edit<>(
        label,
        check,
        () -> {
          change.run();
          return null;
        });
  }

  /** A few words for a menu or an undo history, such as "Add Place". */
  public String label() {
    return label;
  }

  /** Why the edit cannot be applied to the model as it is now; empty if it can. */
  public Optional<String> refusal() {
    return Optional.ofNullable(check.get());
  }

  /** Whether there is no refusal. */
  public boolean isPossible() {
    return check.get() == null;
  }

  /**
   * Changes the model.
   *
   * @throws IllegalStateException if the edit is refused; then nothing has changed
   */
  public T apply() {
    String refusal = check.get();
    if (refusal != null) {
      throw new IllegalStateException(refusal);
    }
    return change.get();
  }

  /** This edit, followed in the same step by more work on its result. */
  public Edit<T> andThen(Consumer<? super T> more) {
    return new Edit<>(
        label,
        check,
        () -> {
          T result = change.get();
          more.accept(result);
          return result;
        });
  }
}
