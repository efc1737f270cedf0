package org.penumbra.log.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.penumbra.log.input.LogSink;

/** The rows of a table, one after another, without the empty ones. */
interface Rows {
  /** The next row, or null at the end. */
  Row next() throws IOException;

  /** Tells what was worked out about the file, once its rows have been read. */
  default void settle(LogSink sink) {}

  /** Copies of the next rows; fewer if they are very long. */
  default List<Row> take(int most) throws IOException {
    List<Row> rows = new ArrayList<>();
    long size = 0;
    for (Row row; rows.size() < most && size < 1 << 22 && (row = next()) != null; ) {
      Row copy = row.copy();
      rows.add(copy);
      for (int i = 0; i < copy.width(); i++) {
        size += 8 + copy.cell(i).length();
      }
    }
    return rows;
  }
}
