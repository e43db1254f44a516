package org.plumbline.cli;

import org.jspecify.annotations.Nullable;
import org.plumbline.recording.Overrides;
import org.plumbline.recording.Setting;
import picocli.CommandLine.Option;

/** The flags that say how any file of rows and columns was saved. */
final class TableOptions {
  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "A code page, such as windows-1251 or Shift_JIS.")
  private @Nullable String encoding;

  Overrides overrides() {
    return Overrides.NONE.with(Setting.SHEET, sheet).with(Setting.ENCODING, encoding);
  }
}
