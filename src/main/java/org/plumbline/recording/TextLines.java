package org.plumbline.recording;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lines of text with any line end. Unlike {@code BufferedReader}, it bounds a line's length. */
final class TextLines extends Lines {
  private static final int SNIFFED_BYTES = 1 << 17;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final Reader reader;
  private char[] buffer = new char[1 << 15];
  private int start;
  private int end;
  private long number;
  private boolean afterReturn;

  private TextLines(Path file, Reader reader) {
    super(file);
    this.reader = reader;
  }

  static TextLines of(Path file, InputStream bytes, Overrides said, Notes notes)
      throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(SNIFFED_BYTES);
    byte[] head = in.readNBytes(SNIFFED_BYTES);
    in.reset();
    return new TextLines(file, new InputStreamReader(in, Encodings.of(file, head, said, notes)));
  }

  @Override
  @Nullable Line next() {
    if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    afterReturn = false;
    int length = 0;
    do {
      for (int at = start + length; at < end; at++) {
        char c = buffer[at];
        if (c == '\n' || c == '\r') {
          afterReturn = c == '\r';
          return take(at, true);
        }
      }
      length = end - start;
    } while (fill());
    return length == 0 ? null : take(end, false);
  }

  private Line take(int to, boolean ended) {
    // Files that were joined end to end have a mark on later lines too.
    int from = start < to && buffer[start] == BYTE_ORDER_MARK ? start + 1 : start;
    start = ended ? to + 1 : to;
    return new Line(++number, new String(buffer, from, to - from), ended);
  }

  private boolean fill() {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == buffer.length) {
      if (end > FileLimits.LINE_CHARS) {
        throw tooLong(number + 1);
      }
      buffer = Arrays.copyOf(buffer, FileLimits.LINE_CHARS + 1);
    }
    try {
      int read = reader.read(buffer, end, buffer.length - end);
      end += Math.max(read, 0);
      return read > 0;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  @Override
  void release() throws IOException {
    reader.close();
  }
}
