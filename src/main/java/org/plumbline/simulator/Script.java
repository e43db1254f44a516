package org.plumbline.simulator;

import java.util.ArrayList;
import java.util.List;

/**
 * What one person does, episode after episode. Each step returns a longer script and leaves this
 * one as it is: {@code Script.standing(20).unstable(15).still(20)}.
 */
public final class Script {
  private final List<Episode> episodes;
  private final boolean repeats;

  private Script(List<Episode> episodes, boolean repeats) {
    this.episodes = List.copyOf(episodes);
    this.repeats = repeats;
  }

  /** Starts with quiet stance. */
  public static Script standing(double seconds) {
    return starting(Posture.STANDING, seconds);
  }

  /** Starts seated and still. */
  public static Script sitting(double seconds) {
    return starting(Posture.SITTING, seconds);
  }

  /** Starts in bed. */
  public static Script lying(double seconds) {
    return starting(Posture.LYING, seconds);
  }

  private static Script starting(Posture posture, double seconds) {
    return new Script(List.of(new Episode(new Act.Still(), 0, seconds, posture, posture)), false);
  }

  /** Stays standing, sitting or lying. */
  public Script still(double seconds) {
    return then(new Act.Still(), seconds, posture());
  }

  /** Sways forward and back: DAP. */
  public Script swayAp(double seconds) {
    return sway(4, 0, seconds);
  }

  /** Sways from side to side: DML. */
  public Script swayMl(double seconds) {
    return sway(0, 4, seconds);
  }

  /** Sways widely on both axes: INST. */
  public Script unstable(double seconds) {
    return sway(5, 5, seconds);
  }

  /** Sways by chosen amplitudes, standing or seated. */
  public Script sway(double apDeg, double mlDeg, double seconds) {
    return then(new Act.Sway(apDeg, mlDeg), seconds, posture());
  }

  /** Holds a lean; negative angles are back and left. Getting there and back adds 4 s. */
  public Script lean(double forwardDeg, double rightDeg, double heldSeconds) {
    return then(new Act.Lean(forwardDeg, rightDeg), heldSeconds + 2 * Body.LEAN_RAMP_S, posture());
  }

  public Script walk(double seconds) {
    return from(Posture.STANDING).then(new Act.Walk(), seconds, Posture.STANDING);
  }

  /** Seven seconds of walking with a trip in it. */
  public Script stumble() {
    return from(Posture.STANDING).then(new Act.Stumble(), 7, Posture.STANDING);
  }

  public Script sitDown() {
    return from(Posture.STANDING).then(new Act.Transition(), 2.8, Posture.SITTING);
  }

  /** Stands up from a seat. */
  public Script rise() {
    return from(Posture.SITTING).then(new Act.Transition(), 2.4, Posture.STANDING);
  }

  public Script lieDown() {
    return from(Posture.STANDING, Posture.SITTING).then(new Act.Transition(), 4, Posture.LYING);
  }

  public Script sitUp() {
    return from(Posture.LYING).then(new Act.Transition(), 3.6, Posture.SITTING);
  }

  /** Stands up from the floor or the bed. */
  public Script getUp() {
    return from(Posture.ON_THE_FLOOR, Posture.LYING)
        .then(new Act.Transition(), 5, Posture.STANDING);
  }

  /** Falls; follow it with {@link #still} for the time on the floor. */
  public Script fall() {
    return from(Posture.STANDING, Posture.SITTING).then(new Act.Fall(), 2.5, Posture.ON_THE_FLOOR);
  }

  /** A seated reach in its three stages, 4 s in all. */
  public Script reach(Act.Reach.Arm arm, int directionDeg) {
    Script script = from(Posture.SITTING);
    for (Act.Reach.Stage stage : Act.Reach.Stage.values()) {
      double seconds = stage == Act.Reach.Stage.EXTEND ? 1 : 1.5;
      script = script.then(new Act.Reach(stage, arm, directionDeg), seconds, Posture.SITTING);
    }
    return script;
  }

  /** All 30 seated movements: each arm reaches in five directions, with a rest after each. */
  public Script everyReach() {
    Script script = this;
    for (Act.Reach.Arm arm : Act.Reach.Arm.values()) {
      for (int directionDeg = 0; directionDeg <= 180; directionDeg += 45) {
        script = script.reach(arm, directionDeg).still(1);
      }
    }
    return script;
  }

  /** The IMU sends nothing. A script that ends so sends no end mark either. */
  public Script silent(double seconds) {
    return faulty(Fault.SILENT, seconds);
  }

  public Script faulty(Fault fault, double seconds) {
    return then(new Act.Faulty(fault), seconds, posture());
  }

  /** The same script, over and over. It must end in the posture in which it starts. */
  public Script forEver() {
    return new Script(from(episodes.get(0).from()).episodes, true);
  }

  /** The ground truth; of the first round, if the script repeats. */
  public List<Episode> episodes() {
    return episodes;
  }

  /** The first episode of a kind, such as {@code Act.Fall.class}. */
  public Episode first(Class<? extends Act> kind) {
    return episodes.stream().filter(each -> kind.isInstance(each.act())).findFirst().orElseThrow();
  }

  /** The episode that a moment lies in; the last one for a moment after the end. */
  public Episode at(double timeS) {
    double withinS = withinRoundS(timeS);
    for (Episode episode : episodes) {
      if (withinS < episode.endS()) {
        return episode;
      }
    }
    return last();
  }

  /** The length of one round. */
  public double seconds() {
    return last().endS();
  }

  public boolean repeats() {
    return repeats;
  }

  double withinRoundS(double timeS) {
    return repeats ? timeS - seconds() * Math.floor(timeS / seconds()) : timeS;
  }

  Episode last() {
    return episodes.get(episodes.size() - 1);
  }

  private Posture posture() {
    return last().to();
  }

  private Script from(Posture... allowed) {
    if (!List.of(allowed).contains(posture())) {
      throw new IllegalStateException(
          "this step needs one of " + List.of(allowed) + ", but the person is " + posture());
    }
    return this;
  }

  private Script then(Act act, double seconds, Posture to) {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("an episode cannot last " + seconds + " s");
    }
    List<Episode> longer = new ArrayList<>(episodes);
    longer.add(new Episode(act, seconds(), seconds() + seconds, posture(), to));
    return new Script(longer, false);
  }
}
