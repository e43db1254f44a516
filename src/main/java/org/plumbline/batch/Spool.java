package org.plumbline.batch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.recording.CsvOut;
import org.plumbline.recording.Entry;

/**
 * One recording's rows, held until it is that recording's turn in the output. Those of a long
 * recording wait on disk, so memory does not grow with its length.
 */
final class Spool implements AutoCloseable {
  private static final int MOST_BYTES_IN_MEMORY = 1 << 20;

  private final Entry entry;
  private final Path folder;
  private final Map<Sheet, Page> pages = new EnumMap<>(Sheet.class);

  Spool(Entry entry, Path folder) {
    this.entry = entry;
    this.folder = folder;
  }

  void row(Sheet sheet, @Nullable Object... cells) {
    row(sheet, Arrays.asList(cells));
  }

  void row(Sheet sheet, List<?> cells) {
    List<@Nullable Object> row = new ArrayList<>(List.of(entry.name(), entry.subject()));
    row.addAll(cells);
    pages.computeIfAbsent(sheet, this::open).csv().row(row);
  }

  /** Writes this sheet's rows, without their header. */
  void copyTo(Sheet sheet, Writer out) throws IOException {
    Page page = pages.get(sheet);
    if (page != null) {
      page.csv().close();
      try (var rows =
          new BufferedReader(
              new InputStreamReader(page.bytes().toInputStream(), StandardCharsets.UTF_8))) {
        rows.readLine();
        rows.transferTo(out);
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Page page : pages.values()) {
      page.bytes().close();
      if (!page.bytes().isInMemory()) {
        Files.deleteIfExists(page.bytes().getPath());
      }
    }
    pages.clear();
  }

  private Page open(Sheet sheet) {
    DeferredFileOutputStream bytes =
        DeferredFileOutputStream.builder()
            .setThreshold(MOST_BYTES_IN_MEMORY)
            .setDirectory(folder)
            .setPrefix(".rows-")
            .get();
    return new Page(
        bytes, new CsvOut(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), sheet.header()));
  }

  private record Page(DeferredFileOutputStream bytes, CsvOut csv) {}
}
