package org.penumbra.log.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.penumbra.log.LogPreview;
import org.penumbra.log.ReadOptions;

/** The first events of an XML log, as a table with a column for each attribute. */
final class EventSample {
  private final int most;
  private final List<Map<String, String>> events = new ArrayList<>();
  private final Set<String> keys = new LinkedHashSet<>();

  EventSample(int most) {
    this.most = most;
  }

  boolean isFull() {
    return events.size() >= most;
  }

  void beginEvent() {
    events.add(new LinkedHashMap<>());
  }

  void put(String key, String value) {
    if (key != null && value != null) {
      keys.add(key);
      events.get(events.size() - 1).put(key, value);
    }
  }

  LogPreview preview(LogPreview.Format format, List<String> classifiers, ReadOptions options) {
    List<String> columns = new ArrayList<>(keys);
    ReadOptions guessed = options;
    String[][] usual = {
      {"lifecycle-column", CaseAssembler.LIFECYCLE},
      {"time", CaseAssembler.TIME},
      {"activity", CaseAssembler.NAME}
    };
    for (String[] role : usual) {
      if (columns.remove(role[1])) {
        columns.add(0, role[1]);
        if (!options.has(role[0]) && !(role[0].equals("activity") && options.has("classifier"))) {
          guessed = guessed.with(role[0], role[1]);
        }
      }
    }
    List<List<String>> rows =
        events.stream()
            .map(event -> columns.stream().map(key -> event.getOrDefault(key, "")).toList())
            .toList();
    return new LogPreview(format, columns, rows, classifiers, guessed);
  }
}
