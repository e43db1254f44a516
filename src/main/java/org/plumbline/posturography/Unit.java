package org.plumbline.posturography;

/** A unit, as it ends a column's name and as it is printed. */
public enum Unit {
  NONE("", ""),
  S("_s", "s"),
  HZ("_hz", "Hz"),
  CM("_cm", "cm"),
  PER_CM("_per_cm", "1/cm"),
  CM2("_cm2", "cm²"),
  CMS("_cms", "cm/s"),
  CM2S("_cm2s", "cm²/s"),
  MS2("_ms2", "m/s²"),
  MS3("_ms3", "m/s³"),
  M2S4("_m2s4", "m²/s⁴"),
  M2S5("_m2s5", "m²/s⁵"),
  DEG("_deg", "°"),
  RAD("_rad", "rad"),
  RADS("_rads", "rad/s");

  final String columnSuffix;
  final String symbol;

  Unit(String columnSuffix, String symbol) {
    this.columnSuffix = columnSuffix;
    this.symbol = symbol;
  }
}
