package org.plumbline.recording;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;

/** One sheet of an xlsx workbook as tab-separated lines, so that it is read like any text. */
final class WorkbookLines extends Lines {
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|h\\]?:m|m:s");
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS");

  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;
  private int width;

  private WorkbookLines(Path file, ReadableWorkbook workbook, Sheet sheet) throws IOException {
    super(file);
    this.workbook = workbook;
    rows = sheet.openStream().iterator();
  }

  static WorkbookLines of(Path file, Overrides said, Notes notes) throws IOException {
    try {
      measure(file);
      ReadableWorkbook workbook =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
      try {
        return new WorkbookLines(file, workbook, choose(file, workbook, said, notes));
      } catch (IOException | RuntimeException e) {
        workbook.close();
        throw e;
      }
    } catch (RuntimeException e) {
      throw refusal(file, e);
    }
  }

  /** Unpacks every part once, because the sizes that a zip file declares may be false. */
  private static void measure(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.stream().noneMatch(entry -> entry.getName().matches("xl/workbook.*\\.xml"))) {
        throw new InputException(
            file + ": is a zip archive but no xlsx workbook; unzip it and give the folder");
      }
      long packed = Files.size(file);
      long total = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        long limit =
            entry.getName().matches("xl/(worksheets|media)/[^/]*")
                ? FileLimits.WORKBOOK_SHEET_BYTES
                : FileLimits.WORKBOOK_PART_BYTES;
        try (InputStream part =
            new Unpacking(zip.getInputStream(entry), file, () -> packed, limit)) {
          total += part.transferTo(OutputStream.nullOutputStream());
        }
        if (total > FileLimits.SMALL_BYTES + FileLimits.EXPANSION * packed) {
          throw new InputException(file + ": unpacks to far more than its size; save it as CSV");
        }
      }
    }
  }

  private static Sheet choose(Path file, ReadableWorkbook workbook, Overrides said, Notes notes)
      throws IOException {
    List<Sheet> sheets = workbook.getSheets().toList();
    List<String> names = sheets.stream().map(sheet -> Notes.quote(sheet.getName())).toList();
    Optional<String> wanted = said.get(Setting.SHEET);
    if (wanted.isPresent()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted.get()))
          .findFirst()
          .orElseThrow(
              () -> new InputException(file + ": has no such sheet; give --sheet one of " + names));
    }
    if (sheets.size() == 1) {
      return sheets.get(0);
    }
    Sheet chosen = sheets.get(0);
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.limit(200).filter(row -> row.getPhysicalCellCount() > 1).count() > 1) {
          chosen = sheet;
          break;
        }
      }
    }
    notes.add(
        file,
        "of the sheets %s, %s was read; --sheet chooses another"
            .formatted(names, Notes.quote(chosen.getName())));
    return chosen;
  }

  @Override
  @Nullable Line next() {
    try {
      return rows.hasNext() ? line(rows.next()) : null;
    } catch (RuntimeException e) {
      throw refusal(file, e);
    }
  }

  /** The library reports damaged XML with unchecked exceptions of many kinds. */
  private static InputException refusal(Path file, RuntimeException cause) {
    return cause instanceof InputException known ? known : unreadable(file, cause);
  }

  private Line line(Row row) {
    // A workbook leaves out the empty cells at the end of a row.
    width = Math.max(width, row.getCellCount());
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < width; i++) {
      String cell = row.getOptionalCell(i).map(WorkbookLines::text).orElse("");
      text.append(i == 0 ? "" : "\t").append(cell.replaceAll("[\t\r\n]+", " "));
    }
    if (text.length() > FileLimits.LINE_CHARS) {
      throw tooLong(row.getRowNum());
    }
    return new Line(row.getRowNum(), text.toString(), true);
  }

  private static String text(Cell cell) {
    String format = cell.getDataFormatString();
    if (cell.getType() == CellType.NUMBER && format != null && DATE_FORMAT.matcher(format).find()) {
      return DATE.format(cell.asDate())
          .replace("T00:00:00.000", format.contains(":") ? "T00:00:00.000" : "");
    }
    return cell.getType() == CellType.NUMBER ? cell.getRawValue() : cell.getText();
  }

  @Override
  void release() throws IOException {
    workbook.close();
  }
}
