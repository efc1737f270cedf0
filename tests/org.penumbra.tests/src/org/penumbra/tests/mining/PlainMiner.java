package org.penumbra.tests.mining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.penumbra.model.hybridnet.Counting;
import org.penumbra.model.hybridnet.Parameters;

/** The paper's definitions, word for word, on strings. It scores every candidate on every case. */
final class PlainMiner {
  private static final MathContext DIGITS = new MathContext(60);

  private final Parameters parameters;
  private final List<String> cases = new ArrayList<>();
  private final String activities;

  /** For each passing place, its fitting and activated cases. */
  final Map<String, List<Long>> places = new TreeMap<>();

  final Set<String> parts = new TreeSet<>();

  PlainMiner(String log, Parameters parameters) {
    this.parameters = parameters;
    for (String variant : log.split(" ")) {
      String[] halves = variant.split("\\*");
      cases.addAll(Collections.nCopies(Integer.parseInt(halves[1]), "^" + halves[0] + "$"));
    }
    activities =
        String.join("", cases)
            .chars()
            .distinct()
            .sorted()
            .filter(
                a ->
                    a == '^' || a == '$' || frequency(a) >= parameters.getMinFrequency().intValue())
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    cases.replaceAll(trace -> trace.replaceAll("[^\\Q" + activities + "\\E]", ""));
    mine();
  }

  private void mine() {
    Set<String> strong = new TreeSet<>();
    for (char a : activities.toCharArray()) {
      for (char b : activities.toCharArray()) {
        BigDecimal strength = causality(a, b);
        if (strength.compareTo(parameters.getStrong()) >= 0) {
          strong.add(a + "=" + b);
        } else if (strength.compareTo(parameters.getWeak()) >= 0) {
          parts.add(a + "?" + b);
        }
      }
    }
    parts.addAll(strong);
    for (String inputs : subsets()) {
      for (String outputs : subsets()) {
        List<String> pairs = new ArrayList<>();
        inputs
            .chars()
            .forEach(a -> outputs.chars().forEach(b -> pairs.add((char) a + "=" + (char) b)));
        if (strong.containsAll(pairs) && passes(inputs, outputs)) {
          pairs.forEach(parts::remove);
        }
      }
    }
    parts.addAll(places.keySet());
  }

  private boolean passes(String inputs, String outputs) {
    List<String> activated =
        cases.stream().filter(trace -> count(trace, inputs + outputs) > 0).toList();
    long fitting = activated.stream().filter(trace -> fits(trace, inputs, outputs)).count();
    BigDecimal needed = parameters.getReplay().multiply(BigDecimal.valueOf(activated.size()));
    if (BigDecimal.valueOf(fitting).compareTo(needed) < 0) {
      return false;
    }
    places.put(inputs + ">" + outputs, List.of(fitting, (long) activated.size()));
    return true;
  }

  private static boolean fits(String trace, String inputs, String outputs) {
    for (int k = 0; k < trace.length(); k++) {
      if (count(trace.substring(0, k), inputs) < count(trace.substring(0, k + 1), outputs)) {
        return false;
      }
    }
    return count(trace, inputs) == count(trace, outputs);
  }

  private BigDecimal causality(char a, char b) {
    long forward = follows("" + a, "" + b);
    long backward = follows("" + b, "" + a);
    long around = follows("" + a, activities) + follows(activities, "" + b);
    BigDecimal rel1 =
        around == 0 ? BigDecimal.ZERO : divide(2 * forward, BigDecimal.valueOf(around));
    BigDecimal rel2 = BigDecimal.ZERO;
    if (forward - backward > 0) {
      rel2 =
          divide(forward - backward, parameters.getC().add(BigDecimal.valueOf(forward + backward)));
    } else if (a == b) {
      rel2 = divide(forward, parameters.getC().add(BigDecimal.valueOf(forward)));
    }
    BigDecimal weight = parameters.getWeight();
    BigDecimal sum = weight.multiply(rel1).add(BigDecimal.ONE.subtract(weight).multiply(rel2));
    return sum.round(new MathContext(40));
  }

  private static BigDecimal divide(long above, BigDecimal below) {
    return BigDecimal.valueOf(above).divide(below, DIGITS);
  }

  private long follows(String first, String second) {
    long count = 0;
    for (String trace : cases) {
      for (int i = 1; i < trace.length(); i++) {
        if (first.indexOf(trace.charAt(i - 1)) >= 0 && second.indexOf(trace.charAt(i)) >= 0) {
          count++;
        }
      }
    }
    return count;
  }

  private long frequency(int activity) {
    long most = parameters.getCount() == Counting.CASES ? 1 : Long.MAX_VALUE;
    return cases.stream()
        .mapToLong(t -> Math.min(most, count(t, Character.toString(activity))))
        .sum();
  }

  private static long count(String trace, String among) {
    long count = 0;
    for (int i = 0; i < trace.length(); i++) {
      count += among.indexOf(trace.charAt(i)) >= 0 ? 1 : 0;
    }
    return count;
  }

  private List<String> subsets() {
    List<String> subsets = new ArrayList<>(List.of(""));
    for (char activity : activities.toCharArray()) {
      List.copyOf(subsets).forEach(subset -> subsets.add(subset + activity));
    }
    return subsets.subList(1, subsets.size());
  }
}
