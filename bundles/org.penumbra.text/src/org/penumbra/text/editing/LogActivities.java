package org.penumbra.text.editing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.penumbra.model.hybridnet.LogSource;

/** The activities of the logs that open nets name, read in the background and once per change. */
public final class LogActivities {
  private static final long PATIENCE_MILLIS = 3000;

  private final BiFunction<LogSource, Path, List<String>> reader;
  private final Map<Path, Reading> readings = new ConcurrentHashMap<>();

  private record Reading(List<Object> key, CompletableFuture<List<String>> activities) {}

  /** The reader is given a log and the file of the net that names it, and may throw. */
  public LogActivities(BiFunction<LogSource, Path, List<String>> reader) {
    this.reader = reader;
  }

  /** Starts to read, unless that is done. Without a log that can be read, there are none. */
  public CompletableFuture<List<String>> request(NetDocument document, Path netFile) {
    LogSource source = document.log().orElse(null);
    if (source == null || netFile == null) {
      return CompletableFuture.completedFuture(List.of());
    }
    List<Object> key = new ArrayList<>(List.of(source.getPath(), modified(netFile, source)));
    source.getOptions().forEach(option -> key.add(option.getKey() + "=" + option.getValue()));
    return readings
        .compute(
            netFile,
            (file, old) ->
                old != null && old.key().equals(key) ? old : new Reading(key, read(source, file)))
        .activities();
  }

  /** The activities; none for now, if a large log is still being read after a short wait. */
  public List<String> of(NetDocument document, Path netFile) {
    return request(document, netFile)
        .copy()
        .completeOnTimeout(List.of(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  /** Lets go of what was read for a net that is closed. */
  public void forget(Path netFile) {
    if (netFile != null) {
      readings.remove(netFile);
    }
  }

  private CompletableFuture<List<String>> read(LogSource source, Path netFile) {
    return CompletableFuture.supplyAsync(
            () -> List.copyOf(reader.apply(source, netFile)),
            task -> {
              Thread thread = new Thread(task, "Reading the activities of a log");
              thread.setDaemon(true);
              thread.start();
            })
        .exceptionally(failure -> List.of());
  }

  private static long modified(Path netFile, LogSource source) {
    try {
      return netFile.resolveSibling(source.getPath()).toFile().lastModified();
    } catch (InvalidPathException e) {
      return 0;
    }
  }
}
