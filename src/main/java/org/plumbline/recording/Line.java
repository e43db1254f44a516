package org.plumbline.recording;

/**
 * A line of a file, or a row of a workbook with tabs between its cells.
 *
 * @param number counted from 1
 * @param ended false for a last line with no line end, which may have been cut short
 */
record Line(long number, String text, boolean ended) {}
