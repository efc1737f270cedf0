package org.penumbra.ui.discovery;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.penumbra.mining.Miner;
import org.penumbra.model.ParameterRanges;
import org.penumbra.model.hybridnet.Counting;
import org.penumbra.model.hybridnet.HybridNetFactory;
import org.penumbra.model.hybridnet.Parameters;
import org.penumbra.ui.Widgets;

/** Every parameter of a discovery. */
final class ParameterPanel {
  private final Miner miner;
  private final ParameterSlider frequency;
  private final Button byCases;
  private final ParameterSlider strong;
  private final ParameterSlider weak;
  private final ParameterSlider weight;
  private final ParameterSlider damping;
  private final ParameterSlider longTerm;
  private final ParameterSlider replay;
  private final ParameterSlider netFitness;
  private final Button reduce;

  ParameterPanel(Composite parent, Miner miner, Parameters first, Runnable changed) {
    this.miner = miner;
    Composite grid = Widgets.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 2).applyTo(grid);
    frequency =
        new ParameterSlider(
            grid,
            "Frequency",
            "t_freq: the least frequency of an activity, as a count or such as 5%",
            false,
            changed);
    byCases =
        check(
            grid,
            "Count cases, not events",
            () -> {
              setFrequencyStops();
              changed.run();
            });
    strong =
        new ParameterSlider(
            grid,
            "Strong",
            "t_RS: the least strength of a sure arc or a place link",
            false,
            () -> keepOrder(true, changed));
    weak =
        new ParameterSlider(
            grid,
            "Weak",
            "t_RW: the least strength of an unsure arc",
            false,
            () -> keepOrder(false, changed));
    weight =
        new ParameterSlider(
            grid, "Weight", "w: splits and joins against concurrency and loops", false, changed);
    damping = new ParameterSlider(grid, "Damping", "c: weakens rare pairs", false, changed);
    damping.setStops(
        Stream.of("0.1 0.2 0.5 1 2 3 5 10 20 50 100".split(" ")).map(BigDecimal::new).toList());
    replay =
        new ParameterSlider(
            grid,
            "Replay",
            "t_replay: the least share of the cases touching a place that fit it",
            false,
            changed);
    longTerm =
        new ParameterSlider(
            grid,
            "Long-term",
            "Also find dependencies of this strength between activities that are not adjacent",
            true,
            changed);
    netFitness =
        new ParameterSlider(
            grid,
            "Net fitness",
            "Choose places so that this share of the cases fits the whole net",
            true,
            changed);
    reduce = check(grid, "Drop implied places", changed);
    show(first);
  }

  private static Button check(Composite grid, String text, Runnable changed) {
    Button button = Widgets.button(grid, SWT.CHECK, text, changed);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
    return button;
  }

  private void show(Parameters parameters) {
    byCases.setSelection(parameters.getCount() == Counting.CASES);
    setFrequencyStops();
    frequency.show(
        parameters.getMinFrequency().toPlainString() + (parameters.isPercent() ? "%" : ""), true);
    show(strong, parameters.getStrong());
    show(weak, parameters.getWeak());
    show(weight, parameters.getWeight());
    show(damping, parameters.getC());
    show(replay, parameters.getReplay());
    show(longTerm, parameters.getLongTerm());
    show(netFitness, parameters.getNetFitness());
    reduce.setSelection(parameters.isReduce());
  }

  private static void show(ParameterSlider slider, BigDecimal value) {
    slider.show(value == null ? "0.9" : value.toPlainString(), value != null);
  }

  /** Each stop of the frequency slider drops at least one more activity. */
  private void setFrequencyStops() {
    frequency.setStops(
        Stream.concat(Stream.of(1L), miner.frequencies(counting()).stream())
            .distinct()
            .map(BigDecimal::valueOf)
            .toList());
  }

  private Counting counting() {
    return byCases.getSelection() ? Counting.CASES : Counting.EVENTS;
  }

  /** The weak threshold cannot pass the strong one, so each pushes the other. */
  private void keepOrder(boolean strongMoved, Runnable changed) {
    try {
      if (weak.value().compareTo(strong.value()) > 0) {
        show(strongMoved ? weak : strong, strongMoved ? strong.value() : weak.value());
      }
    } catch (IllegalArgumentException e) {
      // A number is half typed; the page says so when it asks for the parameters.
    }
    changed.run();
  }

  /**
   * New parameters from the controls.
   *
   * @throws IllegalArgumentException if a field holds no number, or one out of range
   */
  Parameters parameters() {
    Parameters parameters = HybridNetFactory.eINSTANCE.createParameters();
    parameters.setMinFrequency(frequency.value());
    parameters.setPercent(frequency.isPercent());
    parameters.setCount(counting());
    parameters.setStrong(strong.value());
    parameters.setWeak(weak.value());
    parameters.setWeight(weight.value());
    parameters.setC(damping.value());
    parameters.setReplay(replay.value());
    parameters.setLongTerm(longTerm.value());
    parameters.setNetFitness(netFitness.value());
    parameters.setReduce(reduce.getSelection());
    ParameterRanges.check(parameters);
    return parameters;
  }
}
