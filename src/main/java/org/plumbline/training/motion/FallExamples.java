package org.plumbline.training.motion;

import static org.plumbline.falls.FallModel.DAILY;
import static org.plumbline.falls.FallModel.FALL;
import static org.plumbline.falls.FallModel.STUMBLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.plumbline.falls.Impact;
import org.plumbline.falls.ImpactSense;
import org.plumbline.recording.LabelSpan;
import org.plumbline.training.data.Example;

/** The jolts of one recording, labelled. */
final class FallExamples {
  private static final int DISGUISES = 4;
  private static final Pattern STUMBLE_LABEL = Pattern.compile("stumble|near.?fall");
  private static final Pattern NO_FALL_LABEL = Pattern.compile("^no[nt]?.?(a.)?fall");

  /** A label of a fall may end with the descent, just before the impact. */
  private static final long SLACK_US = 1_000_000;

  private FallExamples() {}

  /** Any label that speaks of neither a fall nor a stumble is daily activity. */
  static String kindOf(String label) {
    String plain = label.strip().toLowerCase(Locale.ROOT);
    if (STUMBLE_LABEL.matcher(plain).find()) {
      return STUMBLE;
    }
    return plain.contains(FALL) && !NO_FALL_LABEL.matcher(plain).find() ? FALL : DAILY;
  }

  static List<Example> of(Take take) {
    List<Example> examples = new ArrayList<>(of(take, Disguise.NONE));
    Random random = take.random();
    for (int copy = 0; copy < DISGUISES; copy++) {
      Disguise sensor = Disguise.ofSensor(random, take.entry().mount().placement());
      // Many sensors clip at 2 or 4 g.
      Disguise disguise = copy == 0 ? sensor.withRangeG(random.nextBoolean() ? 2 : 4) : sensor;
      of(take, disguise).forEach(example -> examples.add(example.asAugmented()));
    }
    return examples;
  }

  /**
   * Studies label a whole recording as a fall and do not mark the moment, so the hardest jolt is
   * taken for it. The others are left out: they may be the same fall, or the run-up to it.
   */
  private static List<Example> of(Take take, Disguise disguise) {
    List<Impact> impacts = impacts(take, disguise);
    List<Example> examples = new ArrayList<>();
    List<Impact> unclaimed = new ArrayList<>(impacts);
    for (LabelSpan span : take.labels()) {
      String kind = kindOf(span.label());
      if (!kind.equals(DAILY)) {
        List<Impact> inside = impacts.stream().filter(impact -> isIn(span, impact)).toList();
        unclaimed.removeAll(inside);
        inside.stream()
            .max(Comparator.comparingDouble(Impact::peakG))
            .ifPresent(hardest -> examples.add(example(take, hardest, kind)));
      }
    }
    // Where only the falls are marked, all else is daily; where activities are, it is not known.
    boolean onlyEvents =
        !take.labels().isEmpty()
            && take.labels().stream().noneMatch(span -> kindOf(span.label()).equals(DAILY));
    unclaimed.stream()
        .filter(impact -> onlyEvents || !take.labelAt(impact.timeUs(), 0).isEmpty())
        .forEach(impact -> examples.add(example(take, impact, DAILY)));
    return examples;
  }

  static boolean isIn(LabelSpan span, Impact impact) {
    return impact.timeUs() >= span.startUs() - SLACK_US
        && impact.timeUs() <= span.endUs() + SLACK_US;
  }

  static List<Impact> impacts(Take take, Disguise disguise) {
    ImpactSense sense = new ImpactSense();
    List<Impact> impacts = new ArrayList<>();
    take.play(
        disguise,
        step -> {
          Impact impact = sense.accept(step);
          if (impact != null) {
            impacts.add(impact);
          }
        });
    Impact last = sense.flush();
    if (last != null) {
      impacts.add(last);
    }
    return impacts;
  }

  private static Example example(Take take, Impact impact, String label) {
    return Example.labelled(take.entry().subject(), take.entry().name(), impact.features(), label);
  }
}
