package org.plumbline.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.plumbline.domain.Frame;
import org.plumbline.simulator.Feed;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.simulator.Ward;

/** Simulated people at 100 Hz, for a fixed time. Their samples are the same every time. */
record Cast(List<SimulatedPerson> people, int seconds) {
  static final int FRAME_MS = 250;

  private static final long SEED = 1;

  /** A ward going about its day. */
  static Cast ordinary(int count, int seconds) {
    return new Cast(Ward.of(count, SEED), seconds);
  }

  /** The same, but every other person soon sways or falls, so that there are alerts to time. */
  static Cast eventful(int count, int seconds) {
    List<SimulatedPerson> people = new ArrayList<>(Ward.of(count, SEED));
    SplittableRandom random = new SplittableRandom(SEED);
    for (int i = 1; i < count; i += 2) {
      Script calm = Script.standing(random.nextDouble(6, Math.max(7, seconds - 10)));
      Script script = (i % 4 == 1 ? calm.unstable(12) : calm.fall()).still(seconds);
      SimulatedPerson usual = people.get(i);
      people.set(i, SimulatedPerson.of(usual.person().id(), script, usual.seed()));
    }
    return new Cast(people, seconds);
  }

  int frames() {
    return seconds * 1000 / FRAME_MS;
  }

  /** Everyone's frames in time order, with an end mark on each person's last. */
  void play(long startMs, Consumer<Frame> out) {
    List<Feed> feeds = people.stream().map(person -> person.start(startMs)).toList();
    for (int tick = 1; tick <= frames(); tick++) {
      boolean last = tick == frames();
      feeds.forEach(
          feed -> feed.next(FRAME_MS).forEach(frame -> out.accept(rounded(frame).withEnd(last))));
    }
  }

  /** To four decimals, as a device would print them, so that no format carries needless digits. */
  private static Frame rounded(Frame frame) {
    return frame.withAcc(rounded(frame.accMs2())).withGyro(rounded(frame.gyroRads()));
  }

  private static float[] rounded(float[] values) {
    float[] rounded = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      rounded[i] = (float) (Math.rint(values[i] * 1e4) / 1e4);
    }
    return rounded;
  }
}
