package org.plumbline.falls;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.model.Model;
import org.plumbline.model.Part;

/** A falls model, checked and ready to judge jolts. */
public final class FallModel {
  public static final String FALL = "fall";
  public static final String STUMBLE = "stumble";
  public static final String DAILY = "daily";

  /** The score from which a jolt is a fall, or else a stumble. */
  public static final double LIMIT = 0.5;

  /** For when there is no model: a hard jolt, and then another posture. */
  public static final FallModel RULE = new FallModel("rule", null, new int[0]);

  private static final double RULE_PEAK_G = 2;
  private static final double RULE_TURN_DEG = 45;

  /** However a model was trained, someone who ends up as they began has not fallen. */
  private static final double LEAST_TURN_DEG = 20;

  // Acted falls end flat, so a model doubts one that ends propped up, however hard the blow.
  private static final double PLAIN_FALL_G = 5;
  private static final double PLAIN_FALL_DEG = 40;

  // The public data have no fall out of bed, so physics stands in: a drop of 0.4 m gives 2.8 m/s.
  // Turns in bed in those data reach 2.6 g.
  private static final double LYING_DEG = 65;
  private static final double OUT_OF_BED_G = 3;
  private static final double OUT_OF_BED_MS = 1.2;
  private static final double GOT_UP_DEG = 45;

  /**
   * What a jolt was.
   *
   * @param label {@link #FALL}, {@link #STUMBLE} or {@link #DAILY}
   */
  public record Verdict(String label, double score) {}

  private final String id;
  private final @Nullable Part part;
  private final int[] columns;

  private FallModel(String id, @Nullable Part part, int[] columns) {
    this.id = id;
    this.part = part;
    this.columns = columns;
  }

  /** Refuses a model whose inputs or labels are not the ones in use here. */
  public static FallModel of(Model model) {
    Part part = model.main();
    if (part.takesRawWindow() || !part.labels().contains(FALL)) {
      throw new InputException(
          "the model " + model.id() + " cannot tell a fall from a jolt's features; train it again");
    }
    return new FallModel(model.id(), part, part.columnsIn(Impact.INPUTS));
  }

  public String id() {
    return id;
  }

  public Verdict judge(Impact impact) {
    if (impact.tiltBeforeDeg() > LYING_DEG && fellFromLying(impact)) {
      return new Verdict(FALL, 1);
    }
    if (part == null) {
      boolean fell = impact.peakG() >= RULE_PEAK_G && impact.turnDeg() >= RULE_TURN_DEG;
      return new Verdict(fell ? FALL : DAILY, 1);
    }
    double[] scores = part.scores(Part.pick(impact.features(), columns));
    List<String> labels = part.labels();
    double fall = scores[labels.indexOf(FALL)];
    double stumble = labels.contains(STUMBLE) ? scores[labels.indexOf(STUMBLE)] : 0;
    boolean plain = impact.peakG() >= PLAIN_FALL_G && impact.turnDeg() >= PLAIN_FALL_DEG;
    if ((plain || (fall >= LIMIT && impact.turnDeg() >= LEAST_TURN_DEG))
        && impact.tiltBeforeDeg() <= LYING_DEG) {
      return new Verdict(FALL, Math.max(fall, LIMIT));
    }
    // What looks partly like a fall and partly like a stumble was at least a stumble.
    return stumble > 0 && fall + stumble >= LIMIT && stumble >= fall
        ? new Verdict(STUMBLE, fall + stumble)
        : new Verdict(DAILY, 1 - fall - stumble);
  }

  private static boolean fellFromLying(Impact impact) {
    return impact.peakG() >= OUT_OF_BED_G
        && impact.dropSpeedMs() >= OUT_OF_BED_MS
        && impact.tiltAfterDeg() > GOT_UP_DEG;
  }
}
