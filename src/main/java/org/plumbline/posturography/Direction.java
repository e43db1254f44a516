package org.plumbline.posturography;

/** The part of a path that a measure is taken on. */
public enum Direction {
  ML("_ml", ", ML"),
  AP("_ap", ", AP"),
  /** The distance from the centre. */
  RADIUS("_radius", ", radial"),
  PLANE("_plane", ", plane"),
  /** For a measure that exists only once. */
  WHOLE("", "");

  final String columnSuffix;
  final String titleSuffix;

  Direction(String columnSuffix, String titleSuffix) {
    this.columnSuffix = columnSuffix;
    this.titleSuffix = titleSuffix;
  }
}
