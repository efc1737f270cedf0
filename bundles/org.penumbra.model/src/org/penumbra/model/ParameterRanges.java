package org.penumbra.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.penumbra.model.hybridnet.Parameters;

/** The values that the parameters of a discovery may take. */
public final class ParameterRanges {
  private static final int MAX_DIGITS = 30;

  private ParameterRanges() {}

  /** Throws an {@link IllegalArgumentException} with the {@link #fault}, if there is one. */
  public static void check(Parameters parameters) {
    Optional<String> fault = fault(parameters);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
  }

  /** The first thing wrong with the parameters, each named as its command-line flag. */
  public static Optional<String> fault(Parameters parameters) {
    Map<String, BigDecimal> required = new LinkedHashMap<>();
    required.put("--min-freq", parameters.getMinFrequency());
    required.put("--c", parameters.getC());
    Map<String, BigDecimal> shares = new LinkedHashMap<>();
    shares.put("--strong", parameters.getStrong());
    shares.put("--weak", parameters.getWeak());
    shares.put("--weight", parameters.getWeight());
    shares.put("--replay", parameters.getReplay());
    required.putAll(shares);
    shares.put("--long-term", parameters.getLongTerm());
    shares.put("--net-fitness", parameters.getNetFitness());
    shares.put("--min-fitness", parameters.getMinFitness());
    Map<String, BigDecimal> all = new LinkedHashMap<>(required);
    all.putAll(shares);
    for (Map.Entry<String, BigDecimal> entry : all.entrySet()) {
      String flag = entry.getKey();
      BigDecimal value = entry.getValue();
      if (value == null) {
        if (required.containsKey(flag)) {
          return Optional.of(flag + " has no value");
        }
      } else if (Math.abs(value.scale()) > MAX_DIGITS || value.precision() > MAX_DIGITS) {
        return Optional.of(flag + " has more than " + MAX_DIGITS + " digits");
      } else if (shares.containsKey(flag) && !isWithin(value, 1)) {
        return Optional.of(flag + " must be from 0 to 1, not " + value.toPlainString());
      } else if (value.signum() < 0) {
        return Optional.of(flag + " must not be negative, but is " + value.toPlainString());
      }
    }
    return faultBetween(parameters);
  }

  private static Optional<String> faultBetween(Parameters parameters) {
    if (parameters.getC().signum() == 0) {
      return Optional.of("--c must be above 0");
    }
    if (parameters.isPercent() && !isWithin(parameters.getMinFrequency(), 100)) {
      return Optional.of("--min-freq must be at most 100%");
    }
    if (parameters.getWeak().compareTo(parameters.getStrong()) > 0) {
      return Optional.of(
          "--weak (%s) must not be above --strong (%s)"
              .formatted(
                  parameters.getWeak().toPlainString(), parameters.getStrong().toPlainString()));
    }
    return Optional.empty();
  }

  private static boolean isWithin(BigDecimal value, int most) {
    return value.signum() >= 0 && value.compareTo(BigDecimal.valueOf(most)) <= 0;
  }
}
