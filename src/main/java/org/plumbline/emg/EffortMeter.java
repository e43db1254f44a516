package org.plumbline.emg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Person;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Gives an {@link Effort} for each second of each channel whose electrode can be trusted. */
public final class EffortMeter implements Stateful {
  private final List<String> channels = new ArrayList<>();
  private final List<Muscle> muscles = new ArrayList<>();
  private MusclePairs pairs = new MusclePairs(List.of());

  /** Adds the window that {@code stream} has just given. */
  public void accept(
      EmgWindow window, EmgStream stream, Person person, Consumer<? super Effort> out) {
    if (!channels.equals(window.channels())) {
      channels.clear();
      channels.addAll(window.channels());
      muscles.clear();
      channels.forEach(channel -> muscles.add(new Muscle()));
      pairs = new MusclePairs(channels);
    }
    for (int c = 0; c < muscles.size(); c++) {
      muscles.get(c).accept(window, c);
    }
    if (Windower.endsSecond(window.index())) {
      report(window, stream, person, out);
    }
  }

  private void report(
      EmgWindow window, EmgStream stream, Person person, Consumer<? super Effort> out) {
    double[] rmsMv = new double[muscles.size()];
    for (int c = 0; c < rmsMv.length; c++) {
      rmsMv[c] = stream.measurable(c) ? muscles.get(c).rmsMv() : Double.NaN;
    }
    for (int c = 0; c < rmsMv.length; c++) {
      Muscle muscle = muscles.get(c);
      Frequencies frequencies = muscle.frequencies(window.rateHz());
      if (Double.isFinite(rmsMv[c] + frequencies.medianHz())) {
        muscle.learn(rmsMv[c], frequencies.medianHz());
        out.accept(
            new Effort(
                person.id(),
                person.ward(),
                Math.floorDiv(window.endUs() + 500, 1000) - 1000,
                channels.get(c),
                rmsMv[c],
                muscle.effortPercent(rmsMv[c]),
                frequencies.medianHz(),
                frequencies.meanHz(),
                muscle.fatiguePercent(),
                pairs.asymmetryPercent(c, rmsMv)));
      }
    }
  }

  @Override
  public void persist(StateIo io) {
    io.keepAll(channels, () -> "", (name, each) -> each.keep(name));
    io.keepAll(muscles, Muscle::new);
    if (io.restoring()) {
      pairs = new MusclePairs(channels);
    }
  }
}
