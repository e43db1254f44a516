package org.plumbline.domain;

import org.jspecify.annotations.Nullable;

/**
 * Someone being monitored, by id only: names stay in the board's database.
 *
 * @param ward empty for someone who is on no ward
 * @param h1Cm measured height of the sensor above the ankle
 * @param h2Cm measured distance from a chest sensor to the waist
 * @param wheelchair sway alerts apply while seated
 * @param needsHelp getting up raises an alert
 */
public record Person(
    String id,
    String ward,
    String bed,
    @Nullable Double heightCm,
    @Nullable Double h1Cm,
    @Nullable Double h2Cm,
    boolean wheelchair,
    boolean needsHelp,
    Limits limits) {

  /** The height at which Lee's regression gives his cohort's mean H1 of 115 cm. */
  private static final double USUAL_HEIGHT_CM = 170.8;

  private static final double USUAL_CHEST_TO_WAIST_CM = 26.4;

  public Person {
    requireWithin("height_cm", heightCm, 90, 250);
    requireWithin("h1_cm", h1Cm, 10, 200);
    requireWithin("h2_cm", h2Cm, 5, 200);
  }

  /** Someone of whom only the id is known. */
  public static Person unregistered(String id) {
    return new Person(id, "", "", null, null, null, false, false, Limits.DEFAULT);
  }

  /** H1: the lever that turns pitch into DAP. */
  public double apLeverCm(Placement placement) {
    if (h1Cm != null) {
      return h1Cm;
    }
    double chestCm = 0.992 * (heightCm == null ? USUAL_HEIGHT_CM : heightCm) - 54.4;
    return placement == Placement.CHEST ? chestCm : chestCm - USUAL_CHEST_TO_WAIST_CM;
  }

  /** H2: the lever that turns roll into DML. Below the chest it is the same as H1. */
  public double mlLeverCm(Placement placement) {
    if (h2Cm != null) {
      return h2Cm;
    }
    return placement == Placement.CHEST ? USUAL_CHEST_TO_WAIST_CM : apLeverCm(placement);
  }

  static void requireWithin(String name, @Nullable Double value, int least, int most) {
    if (value != null && !(value >= least && value <= most)) {
      throw new InputException(name + " is " + value + "; give " + least + " to " + most);
    }
  }
}
