package org.plumbline.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Activity;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Placement;
import org.plumbline.domain.Status;
import org.plumbline.sway.Levers;
import org.plumbline.sway.SwayAnalysis;
import org.plumbline.sway.Trace;

/** The part of a {@link Status} that an analysis knows. */
record StatusReport(
    long timeUs,
    Activity activity,
    Axes axes,
    @Nullable SwayAnalysis sway,
    boolean faulty,
    double peakMs2) {
  void send(boolean assigned, Placement placement, Scope scope) {
    Trace trace = sway == null ? Trace.NONE : sway.trace(scope);
    Levers levers = Levers.of(scope.person(), placement);
    scope.emit(
        new Status(
            scope.person().id(),
            scope.person().ward(),
            scope.device(),
            timeUs / 1000,
            assigned,
            activity,
            sway == null ? null : sway.swayClass(),
            !faulty && !scope.isOngoing(AlertType.BAD_SIGNAL),
            axes,
            trace.apDeg(),
            trace.mlDeg(),
            (float) levers.apCm(),
            (float) levers.mlCm(),
            Math.round(100 * peakMs2 / Frame.GRAVITY_MS2) / 100f));
  }
}
