package org.plumbline.recording;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Saves a clean table again, in a mix of the ways that people and programs do. */
final class Resaving {
  private static final String NUMBER = "-?\\d+(\\.\\d+)?";
  private static final List<Charset> CHARSETS =
      List.of(UTF_8, UTF_8, UTF_16, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"));

  private final Random random;

  Resaving(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The bytes of a file with the same content. {@code units} may become a row below the header. */
  byte[] save(List<String> cleanLines, String units) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    cleanLines.forEach(line -> rows.add(new ArrayList<>(List.of(line.split(",", -1)))));
    if (sometimes()) {
      rows.get(0).replaceAll(name -> name.toUpperCase(Locale.ROOT));
    }
    if (sometimes()) {
      rows.add(1, new ArrayList<>(List.of(units.split(",", -1))));
    }
    if (sometimes()) {
      long order = random.nextLong();
      rows.forEach(row -> Collections.shuffle(row, new Random(order)));
    }
    if (sometimes()) {
      rows.add(rows.size() - 1, List.of());
    }
    if (sometimes()) {
      rows.addAll(
          0,
          List.of(
              List.of("Balance study; café ward"), List.of("Exported:", "2024-03-01"), List.of()));
    }
    return random.nextInt(8) == 0 ? workbook(rows) : packed(text(rows));
  }

  private byte[] text(List<List<String>> rows) {
    String separator = pick(List.of(",", ", ", ";", "\t", "|", " ", "   "));
    boolean quoted = sometimes();
    boolean decimalComma = (quoted || !separator.startsWith(",")) && random.nextBoolean();
    String trailing = sometimes() ? separator : "";
    List<String> lines = new ArrayList<>();
    if (separator.length() == 1 && sometimes()) {
      lines.add("sep=" + separator);
    }
    if (sometimes()) {
      lines.add("# written by a logger, version 2.1");
    }
    for (List<String> row : rows) {
      lines.add(
          row.stream()
                  .map(cell -> decimalComma && cell.matches(NUMBER) ? cell.replace('.', ',') : cell)
                  .map(cell -> quoted ? '"' + cell + '"' : cell)
                  .collect(Collectors.joining(separator))
              + trailing);
    }
    String end = pick(List.of("\n", "\r\n", "\r"));
    String text = String.join(end, lines) + end.repeat(random.nextInt(3));
    Charset charset = pick(CHARSETS);
    return ((charset.equals(UTF_8) || charset.equals(UTF_16LE)) && sometimes()
            ? "\uFEFF" + text
            : text)
        .getBytes(charset);
  }

  private byte[] packed(byte[] bytes) throws IOException {
    return sometimes() ? gzip(bytes) : bytes;
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] workbook(List<List<String>> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Data");
      for (int r = 0; r < rows.size(); r++) {
        for (int c = 0; c < rows.get(r).size(); c++) {
          String cell = rows.get(r).get(c);
          if (cell.matches(NUMBER)) {
            sheet.value(r, c, new BigDecimal(cell));
          } else {
            sheet.value(r, c, cell);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  private boolean sometimes() {
    return random.nextInt(4) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
