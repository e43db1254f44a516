package org.plumbline.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.alerting.Episodes;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;
import org.plumbline.domain.SwayWindow;
import org.plumbline.imu.ImuSample;
import org.plumbline.imu.ImuStream;
import org.plumbline.model.Models;
import org.plumbline.signal.Resampler;
import org.plumbline.sway.SwayAnalysis;
import org.plumbline.sway.SwayStep;

/**
 * The plain job's window function. It borrows our sway code, so both jobs give the same features.
 */
final class PlainSway {
  private PlainSway() {}

  /** The window that the samples make; none if too many are missing. */
  static List<Output> of(String device, Iterable<PlainJob.Sample> samples) {
    List<PlainJob.Sample> ordered = new ArrayList<>();
    samples.forEach(ordered::add);
    ordered.sort(Comparator.comparingLong(PlainJob.Sample::t));

    List<Output> outputs = new ArrayList<>();
    Scope scope =
        new Scope(
            Person.unregistered(device), device, Models.NONE, 0, new Episodes(), outputs::add);
    SwayAnalysis sway = new SwayAnalysis(SwayWindow.Source.IMU_ESTIMATE, Placement.WAIST);
    Resampler resampler = new Resampler(3, ImuSample.STEP_US, ImuStream.LONGEST_BRIDGE_US);
    SwayStep step = new SwayStep();
    Resampler.Sink sink =
        (index, values, bridged) -> {
          System.arraycopy(values, 0, step.values, 0, 3);
          step.restart = index != step.index + 1;
          step.index = index;
          step.timeUs = resampler.timeUs(index);
          sway.accept(step, scope);
        };
    for (PlainJob.Sample sample : ordered) {
      resampler.accept(
          1000 * sample.t(), new double[] {sample.ay(), sample.az(), -sample.ax()}, sink);
    }
    resampler.flush(sink);
    sway.finish(scope);
    outputs.removeIf(output -> !(output instanceof SwayWindow));
    return outputs;
  }
}
