package org.penumbra.log.table;

import java.io.IOException;
import java.util.List;
import org.penumbra.log.LogPreview.Format;
import org.penumbra.log.ReadOptions;
import org.penumbra.log.input.LogInput;
import org.penumbra.log.input.TextDecoder;

/**
 * A table of which the beginning has been read.
 *
 * @param header null if the table has none
 * @param titles the number of rows above the header
 * @param first the first rows below the header
 * @param rest the rows after those
 */
record Table(
    Row header, int titles, Columns columns, List<Row> first, Rows rest, List<String> sheets) {
  private static final int SAMPLE = 200;

  static Table open(LogInput input, ReadOptions options) throws IOException {
    if (input.format() == Format.CSV) {
      TextDecoder text = new TextDecoder(input, input.charset(options));
      return of(input, CsvRows.of(input, text, options), options, List.of());
    }
    Workbook workbook = new Workbook(input);
    List<String> sheets = workbook.sheetNames();
    String sheet = options.value("sheet").orElse(null);
    if (sheet == null && sheets.size() > 1) {
      for (String candidate : sheets) {
        if (sheet == null && Header.isNamed(workbook.rows(candidate, options).take(40), options)) {
          sheet = candidate;
        }
      }
    }
    return of(
        input, workbook.rows(sheet == null ? sheets.get(0) : sheet, options), options, sheets);
  }

  private static Table of(LogInput input, Rows rows, ReadOptions options, List<String> sheets)
      throws IOException {
    List<Row> head = rows.take(SAMPLE);
    if (head.isEmpty()) {
      throw input.error(0, "the table is empty");
    }
    int index = Header.find(head, options);
    Row header = index < 0 ? null : head.get(index);
    List<Row> first = head.subList(index + 1, head.size());
    int width = index < 0 ? head.stream().mapToInt(Row::width).max().orElse(0) : header.width();
    Columns columns = new Columns(Header.names(header, width), first, options);
    return new Table(header, Math.max(0, index), columns, first, rows, sheets);
  }
}
