package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.domain.Frame;
import org.plumbline.state.StateIo;

/** A frame that is waiting, and when it reached the broker. */
record Arrival(Frame frame, long arrivalMs) {
  private static final Arrival BLANK = new Arrival(Frame.of("", new long[0]), 0);

  static void keepAll(List<Arrival> arrivals, StateIo io) {
    io.keepAll(arrivals, () -> BLANK, Arrival::keep);
  }

  private Arrival keep(StateIo io) {
    List<String> channels = new ArrayList<>(frame.emgChannels());
    io.keepAll(channels, () -> "", (name, each) -> each.keep(name));
    Frame kept =
        new Frame(
            io.keep(frame.device()),
            io.keep(frame.timesUs()),
            io.keep(frame.accMs2()),
            io.keep(frame.gyroRads()),
            channels,
            io.keep(frame.emgMv()),
            io.keep(frame.copCm()),
            io.keep(frame.swayCm()),
            io.keep(frame.end()));
    return new Arrival(kept, io.keep(arrivalMs));
  }
}
