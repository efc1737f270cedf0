package org.penumbra.mining;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.penumbra.log.ReadOptions;
import org.penumbra.model.hybridnet.HybridNetFactory;
import org.penumbra.model.hybridnet.LogSource;
import org.penumbra.model.hybridnet.ReadOption;

/** Ties a model to its log, so that the log is found again and read in the same way. */
public final class LogSources {
  private LogSources() {}

  /**
   * Describes a log for a model that is saved in a file.
   *
   * @param log the log, or null if it is no file
   */
  public static LogSource describe(Path log, Path modelFile, ReadOptions options) {
    LogSource source = HybridNetFactory.eINSTANCE.createLogSource();
    if (log != null) {
      Path file = log.toAbsolutePath().normalize();
      Path folder = folder(modelFile);
      Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
      source.setPath(path.toString().replace(File.separatorChar, '/'));
    }
    for (Map.Entry<String, String> entry : options.entries()) {
      ReadOption option = HybridNetFactory.eINSTANCE.createReadOption();
      option.setKey(entry.getKey());
      option.setValue(entry.getValue());
      source.getOptions().add(option);
    }
    return source;
  }

  /** Where the log of a saved model is. The source must have a path. */
  public static Path file(LogSource source, Path modelFile) {
    return folder(modelFile).resolve(source.getPath()).normalize();
  }

  /**
   * How the log is read.
   *
   * @throws IllegalArgumentException if an option is unknown or has a wrong value
   */
  public static ReadOptions options(LogSource source) {
    ReadOptions options = ReadOptions.DEFAULT;
    for (ReadOption option : source.getOptions()) {
      options = options.with(option.getKey(), option.getValue() == null ? "" : option.getValue());
    }
    return options;
  }

  private static Path folder(Path modelFile) {
    return modelFile.toAbsolutePath().normalize().getParent();
  }
}
