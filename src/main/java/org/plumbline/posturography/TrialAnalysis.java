package org.plumbline.posturography;

import static org.plumbline.posturography.Family.GYROSCOPE;
import static org.plumbline.posturography.Family.INERTIAL;
import static org.plumbline.posturography.Family.ISWAY;
import static org.plumbline.posturography.Family.TILT;

import java.util.Optional;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.SwayWindow.Source;

/** Decides what one trial's signals are good for, and runs the measures that they allow. */
final class TrialAnalysis {
  static final String TOO_SHORT_FOR_SPECTRA =
      "too short for spectra and diffusion, which need " + SwayBand.SEGMENT_SECONDS + " s";

  private static final double SHORTEST_SECONDS = 1;
  private static final int FEWEST_SAMPLES = 8;
  private static final double MOST_MISSING = 0.3;

  private final Descriptors out = new Descriptors();
  private final Person person;
  private final Mount mount;
  private final TrialSettings settings;

  TrialAnalysis(Person person, Mount mount, TrialSettings settings) {
    this.person = person;
    this.mount = mount;
    this.settings = settings;
  }

  TrialResult run(Track cop, Track sway, Track acc, Track gyro) {
    Track measured = cop.size() > 0 ? cop : sway;
    boolean estimated = measured.size() == 0;
    out.put(Measure.DURATION, (estimated ? acc.size() > 0 ? acc : gyro : measured).seconds());
    Optional<Trace> estimate =
        estimated || acc.size() + gyro.size() > 0 ? imu(acc, gyro, estimated) : Optional.empty();
    Optional<Trace> path =
        (estimated ? estimate : measuredPath(measured))
            .map(raw -> PathAnalysis.describe(raw, settings, out));
    Source source =
        estimated ? Source.IMU_ESTIMATE : cop.size() > 0 ? Source.COP : Source.DISPLACEMENT;
    return new TrialResult(
        source,
        out,
        path.map(trace -> trace.ap().values()).orElse(new double[0]),
        path.map(trace -> trace.ml().values()).orElse(new double[0]));
  }

  private Optional<Trace> measuredPath(Track track) {
    Optional<String> flaw = flaw(track);
    flaw.ifPresent(reason -> PathAnalysis.omit(reason, out));
    return flaw.isPresent()
        ? Optional.empty()
        : Optional.of(new Trace(track.channel(0), track.channel(1)));
  }

  /** Describes a worn sensor's signals, and estimates the path if that is wanted of it. */
  private Optional<Trace> imu(Track acc, Track gyro, boolean pathWanted) {
    Optional<Triaxial> turning = Optional.empty();
    Optional<String> gyroFlaw = flaw(gyro);
    if (gyroFlaw.isEmpty()) {
      turning = Optional.of(Triaxial.of(gyro));
      GyroMeasures.describe(turning.get(), out);
    } else if (gyro.size() > 0) {
      out.omit(gyroFlaw.get(), GYROSCOPE, INERTIAL);
    }
    Optional<String> flaw = flaw(acc).or(() -> BodyFrame.flaw(acc));
    if (flaw.isPresent()) {
      out.omit(flaw.get(), ISWAY, TILT, INERTIAL);
      if (pathWanted) {
        PathAnalysis.omit(flaw.get(), out);
      }
      return Optional.empty();
    }
    Triaxial raw = Triaxial.of(acc);
    BodyFrame frame = BodyFrame.of(raw, mount, out);
    Triaxial body = frame.turn(raw);
    IswayMeasures.describe(body, out);
    TiltMeasures.describe(body, out);
    if (acc.simultaneousWith(gyro)) {
      turning.ifPresent(rates -> InertialMeasures.describe(raw, rates, out));
    } else if (turning.isPresent()) {
      out.omit("the gyroscope and the accelerometer do not cover the same time", INERTIAL);
    }
    if (pathWanted && !mount.placement().onTrunk()) {
      PathAnalysis.omit("a shank sensor gives no estimate of the centre of pressure", out);
      return Optional.empty();
    }
    return Optional.of(TiltMeasures.displacementCm(body, person, mount.placement()));
  }

  /** Why a signal cannot be used. A lesser fault is only remarked on. */
  private Optional<String> flaw(Track track) {
    if (track.size() == 0) {
      return Optional.of("no centre of pressure, displacement or acceleration was recorded");
    }
    if (track.size() < FEWEST_SAMPLES || track.seconds() < SHORTEST_SECONDS - 1e-6) {
      return Optional.of("too short: a trial needs 1 s and " + FEWEST_SAMPLES + " samples");
    }
    double missing = track.missingShare();
    long percent = Math.round(100 * missing);
    if (missing > MOST_MISSING) {
      return Optional.of(percent + "% of the signal is missing; up to 30% can be interpolated");
    }
    if (percent > 0) {
      out.remark(percent + "% of the signal is interpolated over gaps");
    }
    if (track.overflowed()) {
      out.remark("only the first " + Math.round(track.seconds()) + " s are used");
    }
    return Optional.empty();
  }
}
