package org.plumbline.recording;

import java.util.List;

/**
 * Whether each column writes its decimals with a point or a comma. A column speaks for itself if it
 * can, since some apps print time one way and values the other.
 */
final class DecimalMarks {
  private final int[] commaLead;
  private final int[] evidence;
  private final int fileLead;
  private final char separator;

  DecimalMarks(List<List<String>> rows, char separator) {
    this.separator = separator;
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    commaLead = new int[width];
    evidence = new int[width];
    int lead = 0;
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        int vote = vote(row.get(i));
        commaLead[i] += vote;
        evidence[i] += Math.abs(vote);
        lead += vote;
      }
    }
    fileLead = lead;
  }

  private static int vote(String cell) {
    int comma = cell.lastIndexOf(',');
    int point = cell.lastIndexOf('.');
    int last = Math.max(comma, point);
    if (last < 0 || last == cell.length() - 1 || cell.indexOf(cell.charAt(last)) != last) {
      return 0;
    }
    if (Double.isNaN(Numbers.parse(cell, cell.charAt(last))) || Numbers.readsEitherWay(cell)) {
      return 0;
    }
    return comma > point ? 1 : -1;
  }

  char of(int column) {
    int lead = column < evidence.length && evidence[column] > 0 ? commaLead[column] : fileLead;
    return lead > 0 || (lead == 0 && separator == ';') ? ',' : '.';
  }

  /** Whether nothing in the file tells if this cell, such as 1,234, is about one or a thousand. */
  boolean leavesOpen(int column, String cell) {
    return fileLead == 0
        && evidence[column] == 0
        && Numbers.readsEitherWay(cell)
        && cell.indexOf(of(column)) < 0;
  }
}
