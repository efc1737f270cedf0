package org.penumbra.log.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.penumbra.log.Progress;

/** Reads a stream on a thread of its own, so that inflating and parsing overlap. */
final class ReadAhead extends InputStream {
  private static final int BLOCK = 1 << 18;
  private static final int BLOCKS = 8;

  private final BlockingQueue<Block> filled = new ArrayBlockingQueue<>(BLOCKS + 1);
  private final BlockingQueue<byte[]> spare = new ArrayBlockingQueue<>(BLOCKS);
  private final Progress progress;
  private final Thread thread;
  private volatile Throwable failure;
  private Block block;
  private int position;

  /** A block that is not full is the last. */
  private record Block(byte[] bytes, int length) {}

  ReadAhead(InputStream source, Progress progress) {
    this.progress = progress;
    thread = new Thread(() -> pump(source), "Penumbra log inflater");
    thread.setDaemon(true);
    thread.start();
  }

  private void pump(InputStream source) {
    byte[] bytes = null;
    int length = 0;
    try {
      for (int made = 0; ; made = Math.min(made + 1, BLOCKS)) {
        bytes = made < BLOCKS ? new byte[BLOCK] : spare.take();
        while (length < BLOCK) {
          int count = source.read(bytes, length, BLOCK - length);
          if (count < 0) {
            return;
          }
          length += count;
        }
        filled.put(new Block(bytes, length));
        length = 0;
      }
    } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError e) {
      failure = e;
    } finally {
      filled.add(new Block(bytes, length));
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (block == null || position == block.length) {
      if (block != null && block.length < BLOCK) {
        return end();
      }
      advance();
    }
    int count = Math.min(length, block.length - position);
    System.arraycopy(block.bytes, position, target, offset, count);
    position += count;
    return count;
  }

  private void advance() {
    if (block != null) {
      spare.add(block.bytes);
    }
    position = 0;
    try {
      while ((block = filled.poll(100, TimeUnit.MILLISECONDS)) == null) {
        progress.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private int end() throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
    return -1;
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
