package org.penumbra.model;

import org.eclipse.emf.ecore.EObject;

/**
 * One broken rule of the metamodel.
 *
 * @param rule which rule
 * @param element where it is broken
 * @param message a sentence for the modeler
 */
public record Problem(Rule rule, EObject element, String message) {
  /** Whether the model is invalid, and not merely unusual. */
  public boolean isError() {
    return rule.error;
  }

  /** The rules. The code of an EMF diagnostic is the ordinal of its rule. */
  public enum Rule {
    MISSING_NAME(true),
    DUPLICATE_NAME(true),
    MISSING_LABEL(true),
    NORMAL_ARC_ENDS(true),
    DUPLICATE_ARC(true),
    ARC_WEIGHT(true),
    NEGATIVE_TOKENS(true),
    INFORMAL_ARC_ENDS(true),
    ARC_COVERED_BY_PLACE(true),
    SURE_AND_UNSURE(true),
    PARAMETER_RANGE(true),
    PLACE_WITHOUT_INPUT(false),
    PLACE_WITHOUT_OUTPUT(false),
    NO_INITIAL_MARKING(false),
    NO_FINAL_MARKING(false),
    SEVERAL_STARTS_OR_ENDS(false),
    ARC_INTO_START_OR_OUT_OF_END(false);

    private final boolean error;

    Rule(boolean error) {
      this.error = error;
    }
  }
}
