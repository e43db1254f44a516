package org.plumbline.monitor;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.activity.ActivityModel;
import org.plumbline.activity.ActivityRecognizer;
import org.plumbline.activity.RisingWatch;
import org.plumbline.activity.Stretch;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Activity;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Placement;
import org.plumbline.falls.FallModel;
import org.plumbline.falls.FallWatch;
import org.plumbline.imu.ImuSample;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Models;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;
import org.plumbline.sway.Stance;

/** What the wearer of one IMU is doing: activity, falls, and whether sway can be assessed. */
final class MotionStage implements Stateful {
  private final Placement placement;
  private final ActivityRecognizer recognizer;
  private final RisingWatch rising = new RisingWatch();
  private final FallWatch falls = new FallWatch();
  private Activity cued = Activity.UNKNOWN;

  // Looked up again whenever the set of models is another one.
  private @Nullable Models models;
  private ActivityModel activityModel = ActivityModel.RULES;
  private FallModel fallModel = FallModel.RULE;

  MotionStage(Placement placement) {
    this.placement = placement;
    recognizer = new ActivityRecognizer(placement);
  }

  /** Adds a usable step. */
  void accept(ImuSample sample, Scope scope) {
    use(scope.models());
    if (placement.onTrunk()) {
      falls.accept(sample, fallModel, scope);
    }
    if (recognizer.accept(sample, activityModel, spans(scope))) {
      long nowMs = (sample.timeUs + ImuSample.STEP_US) / 1000;
      cue(nowMs, scope);
      watchRising(nowMs, scope);
      falls.follow(recognizer.activity(), scope);
    }
  }

  /** Judges a jolt that is still waiting, since a fall may be what silenced the device. */
  void silent(Scope scope) {
    use(scope.models());
    falls.finish(fallModel, scope);
  }

  /** Ends the stream. */
  void finish(Scope scope) {
    silent(scope);
    recognizer.flush(spans(scope));
    scope.end(AlertType.RISING, recognizer.nowUs() / 1000);
  }

  Activity activity() {
    return recognizer.activity();
  }

  /** Asked after each step for which up is known. A window is assessed if all its steps are. */
  Stance stance() {
    return recognizer.stance();
  }

  private void cue(long nowMs, Scope scope) {
    if (recognizer.activity() != cued) {
      cued = recognizer.activity();
      scope.emit(
          new Cue(
              scope.person().id(),
              nowMs,
              Cue.Kind.ACTIVITY,
              Labels.of(cued),
              recognizer.confidence(),
              recognizer.modelId()));
    }
  }

  private void watchRising(long nowMs, Scope scope) {
    boolean watched = scope.person().needsHelp();
    Evidence evidence = watched ? rising.accept(recognizer) : null;
    if (evidence != null) {
      scope.revise(AlertType.RISING, evidence);
      scope.raise(AlertType.RISING, nowMs, evidence);
    } else if (!watched || rising.hasSettled()) {
      scope.end(AlertType.RISING, nowMs);
    }
  }

  private static Consumer<Stretch> spans(Scope scope) {
    return stretch ->
        scope.emit(
            new ActivitySpan(
                scope.person().id(),
                scope.person().ward(),
                stretch.startUs() / 1000,
                stretch.endUs() / 1000,
                stretch.activity(),
                stretch.confidence(),
                stretch.model()));
  }

  @SuppressWarnings("ReferenceEquality") // A set of models never changes, and a new one is new.
  private void use(Models current) {
    if (current != models) {
      models = current;
      activityModel = bind(current, ModelTask.ACTIVITY, ActivityModel::of, ActivityModel.RULES);
      fallModel = bind(current, ModelTask.FALLS, FallModel::of, FallModel.RULE);
    }
  }

  private <T> T bind(Models current, ModelTask task, Function<Model, T> binding, T rules) {
    try {
      return current.find(task, placement).map(binding).orElse(rules);
    } catch (InputException unsuitable) {
      // Such a model is refused at the door. One that gets in anyway must not stop the alarms.
      return rules;
    }
  }

  @Override
  public void persist(StateIo io) {
    recognizer.persist(io);
    rising.persist(io);
    falls.persist(io);
    cued = io.keep(cued);
  }
}
