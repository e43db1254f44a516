package org.plumbline.recording;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8 CSV in which numbers stay numbers and text never becomes a spreadsheet formula. */
public final class CsvOut implements AutoCloseable {
  private static final MathContext DIGITS = new MathContext(9);
  private static final Pattern FORMULA = Pattern.compile("(?s)(\\s*[=+\\-@＝＋－＠]|[\t\r\n]).*");
  private static final Pattern HARMLESS =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  private final CsvWriter csv;

  /** Writes the header at once. Closing this closes {@code out}. */
  public CsvOut(Writer out, List<String> header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    row(header);
  }

  /** Creates or replaces a file. */
  public static CsvOut create(Path file, List<String> header) {
    try {
      return new CsvOut(Files.newBufferedWriter(file), header);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a row. Doubles keep nine digits; null, NaN and infinity become empty cells. */
  public void row(List<?> cells) {
    csv.writeRecord(cells.stream().map(CsvOut::cell).toList());
  }

  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? new BigDecimal(value.toString(), DIGITS).stripTrailingZeros().toPlainString()
          : "";
    }
    String text = value == null ? "" : value.toString();
    return looksLikeFormula(text) ? "'" + text : text;
  }

  /** OWASP's list for CSV injection, less plain numbers. */
  static boolean looksLikeFormula(String text) {
    return FORMULA.matcher(text).matches() && !HARMLESS.matcher(text).matches();
  }

  @Override
  public void close() {
    try {
      csv.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
