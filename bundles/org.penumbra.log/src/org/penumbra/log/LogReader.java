package org.penumbra.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.penumbra.log.input.LogInput;
import org.penumbra.log.input.LogSink;
import org.penumbra.log.table.TableReader;
import org.penumbra.log.xml.MxmlReader;
import org.penumbra.log.xml.XesReader;

/**
 * Reads XES, MXML, CSV and xlsx logs, plain, gzipped or zipped, and tells them by their content.
 * Immutable. Reading ends with a {@link LimitException} past a stated limit or out of memory, and
 * with a {@link java.util.concurrent.CancellationException} when it is cancelled.
 */
public final class LogReader {
  private final ReadOptions options;
  private final boolean keepsCases;
  private final boolean keepsTimes;

  private interface Work<T> {
    T on(LogInput input) throws IOException;
  }

  private LogReader(ReadOptions options, boolean keepsCases, boolean keepsTimes) {
    this.options = options;
    this.keepsCases = keepsCases;
    this.keepsTimes = keepsTimes;
  }

  /** Reads a log with the default options. */
  public static EventLog read(Path file) throws LogException {
    return of(ReadOptions.DEFAULT).read(file, Progress.NONE).log();
  }

  /** A reader that keeps only the counted variants. */
  public static LogReader of(ReadOptions options) {
    return new LogReader(options, false, false);
  }

  /** A reader that also lists the cases of each variant, with their ids. */
  public LogReader keepingCases() {
    return new LogReader(options, true, keepsTimes);
  }

  /** A reader that also lists the cases of each variant, with their ids and times. */
  public LogReader keepingTimes() {
    return new LogReader(options, true, true);
  }

  /** Reads a file. */
  public LogReading read(Path file, Progress progress) throws LogException {
    return run(LogInput.of(file, progress), this::count);
  }

  /** Reads a stream to its end and leaves it open. Messages call it by the name. */
  public LogReading read(InputStream stream, String name, Progress progress) throws LogException {
    return run(LogInput.of(stream, name, progress), this::count);
  }

  /** Reads only the first rows or events of a file. Columns that cannot be told are no error. */
  public LogPreview preview(Path file, int rows) throws LogException {
    return run(
        LogInput.of(file, Progress.NONE),
        input ->
            switch (input.format()) {
              case XES -> XesReader.preview(input, options, rows);
              case MXML -> MxmlReader.preview(input, options, rows);
              case CSV, XLSX -> TableReader.preview(input, options, rows);
            });
  }

  private LogReading count(LogInput input) throws IOException {
    VariantCounter counter = new VariantCounter(options, keepsCases, keepsTimes);
    stream(input, counter);
    return counter.finish();
  }

  private void stream(LogInput input, LogSink sink) throws IOException {
    if (input.format().isTable()) {
      TableReader.read(input, options, sink);
    } else if (input.format() == LogPreview.Format.XES) {
      XesReader.read(input, options, sink);
    } else {
      MxmlReader.read(input, options, sink);
    }
  }

  private <T> T run(LogInput input, Work<T> work) throws LogException {
    try (input) {
      input.open(options);
      return work.on(input);
    } catch (IOException e) {
      throw input.explain(e);
    } catch (UncheckedIOException e) {
      throw input.explain(e.getCause());
    } catch (LimitException e) {
      throw new LimitException(input.name() + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw new LimitException(
          input.name()
              + ": the log does not fit in "
              + megabytes
              + " MB of memory; give Java more,"
              + " for example with JAVA_OPTS=-Xmx"
              + Math.max(1, megabytes / 256)
              + "g");
    }
  }
}
