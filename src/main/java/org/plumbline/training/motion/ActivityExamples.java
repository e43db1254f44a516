package org.plumbline.training.motion;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.activity.ActivityModel;
import org.plumbline.activity.MotionSense;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Labels;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** The windows of one recording, for each part of an activity model. */
record ActivityExamples(List<Example> posture, List<Example> gait, List<Example> gaitWithoutGyro) {
  private static final int DISGUISES = 4;

  /**
   * Long recordings repeat themselves; this keeps them from outvoting other people's short ones.
   */
  private static final int MOST_OF_A_PERSON_AND_CLASS = 150;

  private static final long POSTURE_MARGIN_US = 500_000;
  private static final long GAIT_MARGIN_US = 1_000_000;

  static ActivityExamples of(Take take, boolean withRawWindows) {
    ActivityExamples examples =
        new ActivityExamples(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    if (take.labels().isEmpty()) {
      return examples;
    }
    examples.add(take, Disguise.NONE, withRawWindows);
    Random random = take.random();
    for (int copy = 0; copy < DISGUISES; copy++) {
      // The public data are of fit people, and a ward's are slower and gentler.
      Disguise sensor = Disguise.ofSensor(random, take.entry().mount().placement());
      Disguise disguise =
          copy == 0
              ? sensor.withWearer(random.nextDouble(1.1, 1.5), random.nextDouble(0.4, 0.8))
              : sensor.withWearer(random.nextDouble(0.9, 1.15), random.nextDouble(0.85, 1.15));
      examples.add(take, disguise, withRawWindows);
    }
    return examples;
  }

  private void add(Take take, Disguise disguise, boolean withRawWindows) {
    MotionSense sense = new MotionSense(take.entry().mount().placement());
    take.play(
        disguise,
        step -> {
          if (sense.accept(step) != MotionSense.Progress.WINDOW) {
            return;
          }
          long centreUs = disguise.realUs(sense.centreUs());
          Activity activity = ActivityLabels.of(take.labelAt(centreUs, POSTURE_MARGIN_US));
          if (activity != Activity.UNKNOWN && sense.upKnown()) {
            posture.add(example(take, disguise, sense.postureFeatures(), postureLabel(activity)));
          }
          if (activity.isGait() && !take.labelAt(centreUs, GAIT_MARGIN_US).isEmpty()) {
            if (sense.hasGyro()) {
              Example full = example(take, disguise, sense.gaitFeatures(true), Labels.of(activity));
              gait.add(
                  withRawWindows ? full.withWindow(Example.narrow(sense.gaitWindow(true))) : full);
            }
            Example plain = example(take, disguise, sense.gaitFeatures(false), Labels.of(activity));
            gaitWithoutGyro.add(
                withRawWindows ? plain.withWindow(Example.narrow(sense.gaitWindow(false))) : plain);
          }
        });
  }

  private static Example example(Take take, Disguise disguise, double[] inputs, String label) {
    Example example = Example.labelled(take.entry().subject(), take.entry().name(), inputs, label);
    return disguise.equals(Disguise.NONE) ? example : example.asAugmented();
  }

  private static String postureLabel(Activity activity) {
    if (activity.isTransition()) {
      return ActivityModel.TRANSITION;
    }
    return Labels.of(activity.isGait() ? Activity.WALKING : activity);
  }

  /** Joins one part's examples from all recordings, thinned evenly in time. */
  static Dataset join(
      List<ActivityExamples> all,
      Function<ActivityExamples, List<Example>> part,
      List<String> inputs) {
    List<Example> kept = new ArrayList<>();
    all.stream()
        .flatMap(examples -> part.apply(examples).stream())
        .collect(groupingBy(e -> e.person() + "\n" + e.label(), TreeMap::new, toList()))
        .values()
        .forEach(
            group -> {
              List<Example> real = thinned(group, false, MOST_OF_A_PERSON_AND_CLASS);
              kept.addAll(real);
              kept.addAll(thinned(group, true, real.size()));
            });
    return Dataset.of(inputs, kept);
  }

  private static List<Example> thinned(List<Example> mixed, boolean augmented, int most) {
    List<Example> group = mixed.stream().filter(e -> e.augmented() == augmented).toList();
    int count = Math.min(group.size(), most);
    return IntStream.range(0, count)
        .mapToObj(i -> group.get((int) ((long) i * group.size() / count)))
        .toList();
  }
}
