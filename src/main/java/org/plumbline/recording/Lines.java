package org.plumbline.recording;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;

/** The lines of a user's file, whatever it is packed in. Content decides, never the file's name. */
abstract sealed class Lines implements AutoCloseable permits TextLines, WorkbookLines {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int HEAD_CHARS = 2 << 20;
  private static final String GZIP = "1f8b";
  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  final Path file;

  Lines(Path file) {
    this.file = file;
  }

  static Lines open(Path file, Overrides said, Notes notes) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + ": is a folder, pipe or device; give a plain file");
    }
    try {
      String magic;
      try (InputStream in = Files.newInputStream(file)) {
        magic = HexFormat.of().formatHex(in.readNBytes(4));
      }
      if (magic.equals(ZIP)) {
        return WorkbookLines.of(file, said, notes);
      }
      if (magic.equals(OLD_OFFICE)) {
        throw new InputException(
            file + ": is an old or locked Office file; save it as xlsx or CSV with no password");
      }
      InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
      try {
        return TextLines.of(file, magic.startsWith(GZIP) ? gunzip(in, file) : in, said, notes);
      } catch (IOException | InputException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static InputStream gunzip(InputStream in, Path file) throws IOException {
    GzipCompressorInputStream gzip =
        GzipCompressorInputStream.builder()
            .setInputStream(in)
            .setDecompressConcatenated(true)
            .get();
    return new Unpacking(gzip, file, gzip::getCompressedCount, FileLimits.UNPACKED_BYTES);
  }

  /** The next line, or null at the end. */
  abstract @Nullable Line next();

  abstract void release() throws IOException;

  /** The next lines, for looking at: at most {@code count}, and fewer if they are long. */
  List<Line> head(int count) {
    List<Line> head = new ArrayList<>();
    Line line;
    for (int chars = 0; head.size() < count && chars < HEAD_CHARS && (line = next()) != null; ) {
      head.add(line);
      chars += line.text().length();
    }
    return head;
  }

  @Override
  public void close() {
    try {
      release();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputException unreadable(Path file, Exception cause) {
    String why;
    if (cause instanceof NoSuchFileException) {
      why = "no such file or folder; check the path";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied; check who may read it";
    } else if (cause instanceof EOFException) {
      why = "the packed data is cut short; copy or export it again";
    } else {
      why = "is damaged or cannot be read; copy or export it again";
    }
    return new InputException(file + ": " + why, cause);
  }

  InputException tooLong(long line) {
    return new InputException(
        "%s, line %d: is longer than the limit of %d characters; export one row a line"
            .formatted(file, line, FileLimits.LINE_CHARS));
  }
}
