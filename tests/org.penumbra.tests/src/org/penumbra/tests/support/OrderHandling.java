package org.penumbra.tests.support;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Simulates the example log, an order-handling process like the paper's. An invoice is followed by
 * any number of reminders, then by payment or cancellation. A paid order is prepared, then
 * delivered and confirmed in either order. A few customers pay before they have the invoice.
 */
public final class OrderHandling {
  private static final int ORDERS = 1000;
  private static final LocalDateTime OPENING = LocalDateTime.of(2025, 1, 6, 8, 0);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private record Event(int order, String activity, long minute) {}

  private final Random random = new Random(2017);
  private final List<Event> events = new ArrayList<>();

  private OrderHandling() {}

  /** Prints the log. */
  public static void main(String[] arguments) {
    System.out.print(csv());
  }

  /** The log as CSV, in the order of time. It is the same on every run. */
  public static String csv() {
    OrderHandling simulation = new OrderHandling();
    long minute = 0;
    for (int order = 1; order <= ORDERS; order++) {
      minute = simulation.add(order, "place order", minute, 4);
      simulation.handle(order, minute);
    }
    StringBuilder csv = new StringBuilder("case,activity,time\n");
    simulation.events.sort(Comparator.comparingLong(Event::minute));
    for (Event event : simulation.events) {
      String time = TIME.format(OPENING.plusMinutes(event.minute));
      csv.append(event.order)
          .append(',')
          .append(event.activity)
          .append(',')
          .append(time)
          .append('\n');
    }
    return csv.toString();
  }

  private void handle(int order, long placed) {
    long now;
    if (random.nextDouble() < 0.02) {
      now = add(order, "send invoice", add(order, "pay", placed, 2), 20);
    } else {
      now = add(order, "send invoice", placed, 24);
      int reminders = 0;
      for (; reminders < 3 && random.nextDouble() < 0.5; reminders++) {
        now = add(order, "send reminder", now, 7 * 24);
      }
      if (reminders >= 2 && random.nextDouble() < 0.45) {
        add(order, "cancel order", now, 5 * 24);
        return;
      }
      now = add(order, "pay", now, 3 * 24);
    }
    now = add(order, "prepare delivery", now, 12);
    add(order, "make delivery", now, 30);
    add(order, "confirm payment", now, 26);
  }

  /** Adds an event about so many hours after a minute, and gives its minute. */
  private long add(int order, String activity, long after, double hours) {
    long minute = after + 1 + Math.round(60 * hours * (0.25 + 1.5 * random.nextDouble()));
    events.add(new Event(order, activity, minute));
    return minute;
  }
}
