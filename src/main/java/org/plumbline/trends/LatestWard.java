package org.plumbline.trends;

import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Where a person was last within a period, by the time of the results and not by their order. */
final class LatestWard implements Stateful {
  private String name = "";
  private long timeMs = Long.MIN_VALUE;

  void see(Observation observation) {
    if (observation.endMs() >= timeMs) {
      timeMs = observation.endMs();
      name = observation.ward();
    }
  }

  String name() {
    return name;
  }

  @Override
  public void persist(StateIo io) {
    name = io.keep(name);
    timeMs = io.keep(timeMs);
  }
}
