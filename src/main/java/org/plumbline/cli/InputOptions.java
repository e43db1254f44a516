package org.plumbline.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Placement;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.Overrides;
import org.plumbline.recording.Setting;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say what a recording does not. A manifest's own cell comes before a flag. */
final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--subject", paramLabel = "ID", description = "Who was recorded.")
  private @Nullable String subject;

  @Option(names = "--placement", paramLabel = "PLACE", description = "chest, waist or shank.")
  private @Nullable Placement placement;

  @Option(names = "--up", paramLabel = "AXIS", description = "The axis that points up: +x to -z.")
  private @Nullable Axis up;

  @Option(names = "--forward", paramLabel = "AXIS", description = "The axis that points forward.")
  private @Nullable Axis forward;

  @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second.")
  private @Nullable String rate;

  @Option(
      names = "--columns",
      paramLabel = "LIST",
      description = "What the columns hold, in order (time,ax,ay,az,-) or by name (ax=Ch1,...).")
  private @Nullable String columns;

  @Option(
      names = "--sensor",
      paramLabel = "TEXT",
      description = "Of several sensors in a file, the one with this in its name.")
  private @Nullable String sensor;

  @Option(names = "--time-unit", paramLabel = "UNIT", description = "s, ms, us or ns.")
  private @Nullable String timeUnit;

  @Option(
      names = "--acc-unit",
      paramLabel = "UNIT",
      description = "g, mg or m/s2; for raw counts, the size of one: 1/16384g.")
  private @Nullable String accUnit;

  @Option(names = "--gyro-unit", paramLabel = "UNIT", description = "rad/s, deg/s or 1/131deg/s.")
  private @Nullable String gyroUnit;

  @Option(names = "--emg-unit", paramLabel = "UNIT", description = "V, mV, uV or 0.5uV.")
  private @Nullable String emgUnit;

  @Option(
      names = "--length-unit",
      paramLabel = "UNIT",
      description = "m, cm or mm, for CoP and displacement.")
  private @Nullable String lengthUnit;

  @Option(names = "--angle-unit", paramLabel = "UNIT", description = "deg or rad, for tilt.")
  private @Nullable String angleUnit;

  @Option(
      names = "--ap-axis",
      paramLabel = "AXIS",
      description = "The force plate's axis that the person faces along: x, -x, y or -y.")
  private @Nullable Axis apAxis;

  @Option(
      names = "--plate-depth",
      paramLabel = "MM",
      description = "How far the force plate's origin lies below its surface.")
  private @Nullable String plateDepth;

  @Mixin private TableOptions table;

  /** Finds the recordings, and tells the user what was guessed about manifests and folders. */
  Inputs resolve(List<Path> paths) {
    Inputs inputs = Inputs.resolve(paths, overrides());
    inputs.assumptions().forEach(spec.commandLine().getErr()::println);
    return inputs;
  }

  Overrides overrides() {
    return table
        .overrides()
        .with(Setting.SUBJECT, subject)
        .with(Setting.PLACEMENT, placement)
        .with(Setting.UP, up)
        .with(Setting.FORWARD, forward)
        .with(Setting.RATE, rate)
        .with(Setting.COLUMNS, columns)
        .with(Setting.SENSOR, sensor)
        .with(Setting.TIME_UNIT, timeUnit)
        .with(Setting.ACC_UNIT, accUnit)
        .with(Setting.GYRO_UNIT, gyroUnit)
        .with(Setting.EMG_UNIT, emgUnit)
        .with(Setting.LENGTH_UNIT, lengthUnit)
        .with(Setting.ANGLE_UNIT, angleUnit)
        .with(Setting.AP_AXIS, apAxis)
        .with(Setting.PLATE_DEPTH, plateDepth);
  }
}
