package org.plumbline.recording;

/** The sizes past which a file is refused. The page on files lists them. */
final class FileLimits {
  static final int LINE_CHARS = 262_144;
  static final int COLUMNS = 1_024;
  static final int LINES_ABOVE_DATA = 1_000;
  static final int TABLE_ROWS = 200_000;
  static final int TABLE_CHARS = 16 << 20;
  static final int TABLE_CELLS = 2_000_000;
  static final int EMG_CHANNELS = 16;
  static final int LABEL_SPANS = 200_000;
  static final int FILES_IN_RECORDING = 32;
  static final long UNPACKED_BYTES = 16L << 30;
  static final long WORKBOOK_SHEET_BYTES = 1L << 30;

  /** The parts of a workbook other than its sheets are held in memory. */
  static final long WORKBOOK_PART_BYTES = 32L << 20;

  /** Real recordings shrink 3 to 30 times; deflate manages about 1,000 on one repeated line. */
  static final int EXPANSION = 200;

  /** Below this unpacked size, any expansion is allowed. */
  static final long SMALL_BYTES = 32L << 20;

  private FileLimits() {}
}
