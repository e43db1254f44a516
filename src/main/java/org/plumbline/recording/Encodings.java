package org.plumbline.recording;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plumbline.domain.InputException;

/** Tells a text's encoding from its first bytes, and binary data from text. */
final class Encodings {
  static final String OTHER_SCRIPT = "is in an unknown code page";

  private static final Pattern NO_WESTERN_WORD = Pattern.compile("[^\\x00-\\x7F]{4}");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int JUDGED_BYTES = 4096;

  private Encodings() {}

  static Charset of(Path file, byte[] head, Overrides said, Notes notes) {
    Optional<Charset> marked = marked(head);
    if (marked.isPresent()) {
      return marked.get();
    }
    int count = Math.min(head.length, JUDGED_BYTES);
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < count; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
      controls += (head[i] > 0 && head[i] < '\t') || (head[i] > '\r' && head[i] < 26) ? 1 : 0;
    }
    // Latin text in UTF-16 has a zero in every other byte.
    if (zeros[1] > count / 4 && zeros[0] < zeros[1] / 20 + 1) {
      return UTF_16LE;
    }
    if (zeros[0] > count / 4 && zeros[1] < zeros[0] / 20 + 1) {
      return UTF_16BE;
    }
    // Some loggers pad their text with zeros, so those alone prove little.
    if (controls > count / 100 + 1 || zeros[0] + zeros[1] > count * 3 / 4) {
      throw new InputException(
          file + ": is binary data, not text; export it as CSV from the device's own software");
    }
    Optional<String> named = said.get(Setting.ENCODING);
    if (named.isPresent()) {
      return named(named.get());
    }
    if (UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
        .isError()) {
      return notQuiteUtf8(file, head, notes);
    }
    return UTF_8;
  }

  private static Charset notQuiteUtf8(Path file, byte[] head, Notes notes) {
    String asUtf8 = new String(head, UTF_8);
    long broken = asUtf8.chars().filter(c -> c == '\uFFFD').count();
    if (asUtf8.chars().filter(c -> c > 127).count() > 3 * broken) {
      notes.add(
          file, "is UTF-8 with some stray bytes, which were replaced; --encoding says otherwise");
      return UTF_8;
    }
    boolean foreign = NO_WESTERN_WORD.matcher(new String(head, WESTERN)).find();
    notes.add(
        file,
        (foreign ? OTHER_SCRIPT : "is not UTF-8")
            + " and was read as Windows-1252; --encoding names another");
    return WESTERN;
  }

  private static Optional<Charset> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return Optional.of(start.startsWith("ff") ? UTF_16LE : UTF_16BE);
    }
    return start.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding " + Notes.quote(name) + " is unknown; give one such as windows-1251", e);
    }
  }
}
