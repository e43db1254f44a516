package org.plumbline.sway;

import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;

/** The lengths H1 and H2: displacement is a lever times the tangent of the tilt. */
public record Levers(double apCm, double mlCm) {
  public static Levers of(Person person, Placement placement) {
    return new Levers(person.apLeverCm(placement), person.mlLeverCm(placement));
  }
}
