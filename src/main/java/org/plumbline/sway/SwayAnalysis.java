package org.plumbline.sway;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayWindow;
import org.plumbline.domain.SwayWindow.Source;
import org.plumbline.imu.ImuSample;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.signal.FilterDesign;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One device's sway: clean, low-pass, take the tilt from upright, then judge each window. */
public final class SwayAnalysis implements Stateful {
  static final int RATE_HZ = ImuSample.RATE_HZ;
  static final String RULE = "rule";

  private static final FilterDesign SWAY_BAND = FilterDesign.lowPass(2, 0.6, RATE_HZ);
  private static final int STEPS_PER_SAMPLE = RATE_HZ / History.RATE_HZ;
  private static final int WINDOW_STEPS = 5 * RATE_HZ;
  private static final int WINDOW_SAMPLES = WINDOW_STEPS / STEPS_PER_SAMPLE;
  private static final int HOP_STEPS = WINDOW_STEPS / 2;
  private static final int HALF_SECOND_STEPS = RATE_HZ / 2;
  private static final int HISTORY_STEPS = History.CAPACITY * STEPS_PER_SAMPLE;
  private static final double MOST_REPAIRED_SHARE = 0.3;
  private static final double NOISE_FLOOR_MS2 = 0.4;
  private static final double NOISE_FLOOR_CM = 2;

  private final Source source;
  private final Placement placement;
  private final SpikeFilter spikes;
  private final VectorFilter lowPass = new VectorFilter(SWAY_BAND);
  private final History history = new History();
  private final UprightReference reference;
  private final Classifier classifier = new Classifier();
  private final InstabilityWatch instability = new InstabilityWatch();
  private final ExcessiveSwayWatch excessive = new ExcessiveSwayWatch();
  private final Jolts jolts = new Jolts();
  private final PostureCues cues = new PostureCues();
  private final double[] cleaned = new double[3];
  private long lastIndex;
  private long lastUs;
  private Stance stance = Stance.UNSURE;
  private Axes axes = Axes.GIVEN;
  private boolean assessing;
  private boolean settled;
  private int assessedSteps;
  private int alertingSteps;
  private double repairedBefore;
  private boolean classified;
  private SwayClass latest = SwayClass.STAB;

  public SwayAnalysis(Source source, Placement placement) {
    this.source = source;
    this.placement = placement;
    spikes = new SpikeFilter(source == Source.IMU_ESTIMATE ? NOISE_FLOOR_MS2 : NOISE_FLOOR_CM);
    reference = new UprightReference(source == Source.IMU_ESTIMATE);
  }

  public void accept(SwayStep step, Scope scope) {
    if (step.restart) {
      startAfresh(step, scope);
    }
    lastIndex = step.index;
    lastUs = step.timeUs;
    stance = step.stance;
    axes = step.axes;
    assessing = stance.isAssessed() && !step.faulty;
    if (source == Source.IMU_ESTIMATE) {
      jolts.accept(step.values, step.restart);
    }
    spikes.add(step.values, step.lostShare);
    drain(false, scope);
    cues.accept(step.values, step.restart);
    // Quarters of a second, as nearly as the grid allows.
    if (4 * step.index % RATE_HZ < 4) {
      boolean judged = assessing && reference.isValid() && axes != Axes.UP_UNKNOWN;
      cues.decide(step.timeUs / 1000, judged ? plumb(1, scope) : null, scope);
    }
  }

  /** Ends the stream: the last window is judged, and alerts and cues are let go. */
  public void finish(Scope scope) {
    drain(true, scope);
    long endMs = (lastUs + ImuSample.STEP_US) / 1000;
    scope.end(AlertType.INSTABILITY, endMs);
    scope.end(AlertType.EXCESSIVE_SWAY, endMs);
    cues.decide(endMs, null, scope);
  }

  /** The latest window's class, or null while sway is not assessed. */
  public @Nullable SwayClass swayClass() {
    return classified && assessing ? latest : null;
  }

  public Trace trace(Scope scope) {
    return history.size() == 0 ? Trace.NONE : Trace.of(history, plumb(history.size(), scope));
  }

  private void startAfresh(SwayStep step, Scope scope) {
    drain(true, scope);
    spikes.clear();
    history.clear();
    settled = false;
    classified = false;
    assessedSteps = 0;
    alertingSteps = 0;
    // A short gap leaves upright where it was. After a long one the sensor may have been moved.
    if (step.axes != axes || step.index - lastIndex > 60L * RATE_HZ) {
      reference.forget();
    }
  }

  private void drain(boolean ending, Scope scope) {
    while (spikes.hasNext(ending)) {
      if (!settled) {
        lowPass.settleAt(new double[] {spikes.mean(0), spikes.mean(1), spikes.mean(2)});
        settled = true;
      }
      double repaired = spikes.take(cleaned, assessing);
      lowPass.apply(cleaned);
      assessedSteps = assessing ? Math.min(assessedSteps + 1, HISTORY_STEPS) : 0;
      alertingSteps =
          stance.raisesAlerts(scope.person()) ? Math.min(alertingSteps + 1, assessedSteps) : 0;
      long stepsDone = lastIndex + 1 - spikes.waiting();
      if (stepsDone % STEPS_PER_SAMPLE == 0) {
        history.add(lowPass.output(), (repairedBefore + repaired) / 2);
      }
      repairedBefore = repaired;
      if (stepsDone % HALF_SECOND_STEPS == 0 && history.size() > 0) {
        long nowMs = (lastUs + (1L - spikes.waiting()) * ImuSample.STEP_US) / 1000;
        review(nowMs, stepsDone % HOP_STEPS == 0, scope);
      }
    }
  }

  private void review(long nowMs, boolean windowEnds, Scope scope) {
    Person person = scope.person();
    reference.observe(
        stance, history, assessedSteps / STEPS_PER_SAMPLE, levers(scope), person.limits());
    if (alertingSteps == HISTORY_STEPS && isMoving(scope) && !jolts.any()) {
      lookForInstability(nowMs, scope);
    }
    if (windowEnds) {
      classified =
          assessedSteps >= WINDOW_STEPS
              && history.repairedShare(WINDOW_SAMPLES) <= MOST_REPAIRED_SHARE;
      if (classified) {
        closeWindow(nowMs, scope);
      }
    }
    instability.advance(nowMs, scope);
    excessive.advance(nowMs, scope);
  }

  /** A cheap look at three samples, which spares quiet stance the full search for instability. */
  private boolean isMoving(Scope scope) {
    double[] sample = new double[3];
    history.read(0, sample);
    Plumb now = reference.plumbAt(sample.clone(), levers(scope));
    for (int age : new int[] {History.RATE_HZ / 2, History.RATE_HZ}) {
      history.read(age, sample);
      if (now.tilt(sample).size() > scope.person().limits().envelopeDeg() / 3) {
        return true;
      }
    }
    return false;
  }

  private void lookForInstability(long nowMs, Scope scope) {
    Limits limits = scope.person().limits();
    TiltPath path = plumb(History.CAPACITY, scope).path(history, History.CAPACITY);
    if (InstabilityWatch.isSustained(path, limits)) {
      WindowFeatures window = features(scope);
      if (history.repairedShare(History.CAPACITY) <= MOST_REPAIRED_SHARE
          && classifier.classify(window, limits, model(scope)) == SwayClass.INST) {
        instability.seen(nowMs, path, window, scope);
      }
    }
  }

  private void closeWindow(long endMs, Scope scope) {
    Person person = scope.person();
    Model model = model(scope);
    WindowFeatures window = features(scope);
    latest = classifier.classify(window, person.limits(), model);
    scope.emit(
        new SwayWindow(
            person.id(),
            person.ward(),
            scope.device(),
            endMs - WINDOW_STEPS * 1000L / RATE_HZ,
            endMs,
            latest,
            window.values(),
            source,
            axes,
            model == null ? RULE : model.id()));
    if (alertingSteps >= WINDOW_STEPS) {
      instability.window(endMs, window, person.limits());
      excessive.window(endMs, latest, window, jolts.any(), scope);
    }
    if (latest == SwayClass.STAB && !excessive.isRunning() && stance != Stance.SEATED) {
      classifier.learn(window);
      reference.drift(history.mean(WINDOW_SAMPLES), levers(scope));
    }
  }

  private WindowFeatures features(Scope scope) {
    TiltPath path = plumb(WINDOW_SAMPLES, scope).path(history, WINDOW_SAMPLES);
    return new WindowFeatures(path, levers(scope), history.repairedShare(WINDOW_SAMPLES));
  }

  private Plumb plumb(int samples, Scope scope) {
    return reference.plumb(history, samples, levers(scope));
  }

  private Levers levers(Scope scope) {
    return Levers.of(scope.person(), placement);
  }

  private @Nullable Model model(Scope scope) {
    return scope.models().find(ModelTask.SWAY, placement).orElse(null);
  }

  @Override
  public void persist(StateIo io) {
    for (Stateful part :
        new Stateful[] {
          spikes, lowPass, history, reference, classifier, jolts, instability, excessive, cues
        }) {
      part.persist(io);
    }
    lastIndex = io.keep(lastIndex);
    lastUs = io.keep(lastUs);
    stance = io.keep(stance);
    axes = io.keep(axes);
    assessing = io.keep(assessing);
    settled = io.keep(settled);
    assessedSteps = io.keep(assessedSteps);
    alertingSteps = io.keep(alertingSteps);
    repairedBefore = io.keep(repairedBefore);
    classified = io.keep(classified);
    latest = io.keep(latest);
  }
}
