package org.plumbline.trends;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** A person's latest falls and near-falls, each at its highest revision. */
final class Incidents implements Stateful {
  /** Of each kind, so that a run of stumbles cannot push out a fall. */
  private static final int MOST_KEPT = 32;

  private final List<Incident> inTimeOrder = new ArrayList<>();

  /** Returns false for a repeat or an outdated revision. */
  boolean add(Incident incident) {
    inTimeOrder.removeIf(
        known ->
            known.alertId().equals(incident.alertId()) && known.revision() < incident.revision());
    if (inTimeOrder.stream().anyMatch(known -> known.alertId().equals(incident.alertId()))) {
      return false;
    }
    inTimeOrder.add(incident);
    inTimeOrder.sort(Comparator.comparingLong(Incident::timeMs));
    List<Incident> alike =
        inTimeOrder.stream().filter(each -> each.fall() == incident.fall()).toList();
    if (alike.size() > MOST_KEPT) {
      inTimeOrder.remove(alike.get(0));
    }
    return true;
  }

  /** Those at {@code fromMs} or later and before {@code toMs}, false alarms included. */
  List<Incident> between(long fromMs, long toMs) {
    return inTimeOrder.stream()
        .filter(incident -> incident.timeMs() >= fromMs && incident.timeMs() < toMs)
        .toList();
  }

  @Override
  public void persist(StateIo io) {
    io.keepAll(
        inTimeOrder,
        () -> new Incident("", 0, "", 0, false, false),
        (incident, each) ->
            new Incident(
                each.keep(incident.alertId()),
                each.keep(incident.revision()),
                each.keep(incident.ward()),
                each.keep(incident.timeMs()),
                each.keep(incident.fall()),
                each.keep(incident.falseAlarm())));
  }
}
