package org.penumbra.log.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells how many bytes have been read after each read. It never closes its source. */
public final class Metered extends InputStream {
  private final InputStream source;
  private final LongConsumer listener;
  private long total;

  /** The listener may end the reading by throwing. */
  public Metered(InputStream source, LongConsumer listener) {
    this.source = source;
    this.listener = listener;
  }

  @Override
  public int read() throws IOException {
    int value = source.read();
    if (value >= 0) {
      listener.accept(++total);
    }
    return value;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = source.read(target, offset, length);
    if (count > 0) {
      total += count;
      listener.accept(total);
    }
    return count;
  }

  /** Never 0, because gzip would take that for the end after a member that comes through a pipe. */
  @Override
  public int available() {
    return 1;
  }
}
