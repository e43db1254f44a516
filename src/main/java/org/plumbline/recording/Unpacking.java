package org.plumbline.recording;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.plumbline.domain.InputException;

/** Unpacked bytes, cut off once they outgrow a limit or the packed bytes behind them. */
final class Unpacking extends FilterInputStream {
  private final Path file;
  private final LongSupplier packedBytes;
  private final long limitBytes;
  private long count;

  Unpacking(InputStream unpacked, Path file, LongSupplier packedBytes, long limitBytes) {
    super(unpacked);
    this.file = file;
    this.packedBytes = packedBytes;
    this.limitBytes = limitBytes;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    grow(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    grow(Math.max(read, 0));
    return read;
  }

  private void grow(int bytes) {
    count += bytes;
    if (count > limitBytes) {
      throw new InputException(
          file + ": unpacks to more than the limit of " + (limitBytes >> 20) + " MB; split it");
    }
    if (count > FileLimits.SMALL_BYTES && count > FileLimits.EXPANSION * packedBytes.getAsLong()) {
      throw new InputException(
          file
              + ": unpacks to more than the limit of "
              + FileLimits.EXPANSION
              + " times its size; if it is sound, give it unpacked, as CSV");
    }
  }
}
