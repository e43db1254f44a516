package org.plumbline.jobs.monitor;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.plumbline.domain.Output;
import org.plumbline.domain.Reject;
import org.plumbline.model.Models;
import org.plumbline.monitor.Context;
import org.plumbline.monitor.MonitorSettings;
import org.plumbline.monitor.PersonMonitor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Calls a person's monitor with the registry and models of the moment. Whatever the analysis throws
 * becomes a reject: a restart would meet the same frame again, and stop everyone for good.
 */
final class Driver {
  private static final Logger LOG = LoggerFactory.getLogger(Driver.class);

  /** The longest that a discharge, or a device's change of wearer, goes unnoticed. */
  private static final long REVIEW_MS = 2_000;

  private static final int FAILURES_BEFORE_RESET = 3;

  private final MonitorSettings settings;
  private final Registry registry;
  private final Supplier<Models> models;
  private final Consumer<Output> out;
  private long failures;

  Driver(
      MonitorSettings settings, Registry registry, Supplier<Models> models, Consumer<Output> out) {
    this.settings = settings;
    this.registry = registry;
    this.models = models;
    this.out = out;
  }

  void accept(Watch watch, Delivery.OfFrame sent) {
    watch.heardMs = Math.max(watch.heardMs, sent.arrivalMs());
    Context context = context(watch, sent.subject(), sent.arrivalMs());
    boolean done =
        call(
            watch,
            context,
            sent.frame().device(),
            (monitor, given) -> {
              monitor.excuseSilence(sent.excusedUntilMs());
              monitor.accept(sent.frame(), sent.arrivalMs(), given);
            });
    if (done) {
      watch.failures = 0;
    }
  }

  void command(Watch watch, Delivery.OfCommand sent) {
    Context context = context(watch, sent.subject(), sent.arrivalMs());
    call(
        watch,
        context,
        "",
        (monitor, given) -> monitor.command(sent.command(), sent.arrivalMs(), given));
  }

  /** Moves a person on to the watermark, and says whether their state can go. */
  boolean advance(Watch watch, String subject, long brokerMs, long excusedUntilMs) {
    // This person's partition may be ahead of the watermark, and their entries newer than it.
    long asOfMs = Math.max(brokerMs, watch.heardMs);
    if (watch.admitted && registry.person(subject, asOfMs) == null) {
      Context last = context(watch, subject, watch.heardMs);
      call(watch, last, "", (monitor, given) -> monitor.discharge(asOfMs, given));
      return true;
    }
    call(
        watch,
        context(watch, subject, asOfMs),
        "",
        (monitor, given) -> {
          monitor.excuseSilence(excusedUntilMs);
          monitor.advance(brokerMs, given);
        });
    return watch.monitor(settings).idle();
  }

  /** The broker time at which {@link #advance} should next be called. */
  long dueMs(Watch watch, long brokerMs) {
    long reviewMs = Math.max(brokerMs, watch.heardMs) + REVIEW_MS;
    return Math.max(brokerMs + 1, Math.min(reviewMs, watch.monitor(settings).nextDeadlineMs()));
  }

  private Context context(Watch watch, String subject, long timeMs) {
    Registry.Entries entries = registry.entries(subject, timeMs, watch.entries);
    watch.entries = entries;
    watch.admitted |= entries.isRegistered();
    return new Context(entries.person(), entries::device, models.get(), out);
  }

  private boolean call(
      Watch watch, Context context, String device, BiConsumer<PersonMonitor, Context> work) {
    try {
      work.accept(watch.monitor(settings), context);
      return true;
    } catch (RuntimeException e) {
      if (Long.bitCount(++failures) == 1) {
        LOG.error("the analysis has failed {} times; this time:", failures, e);
      }
      boolean reset = ++watch.failures >= FAILURES_BEFORE_RESET;
      String detail =
          "the analysis of "
              + context.person().id()
              + " failed"
              + (reset ? ", and starts afresh" : "");
      out.accept(new Reject(device, watch.heardMs, Reject.Reason.INTERNAL, detail + ": " + e));
      if (reset) {
        reset(watch, context);
      }
      return false;
    }
  }

  /** Alerts that the old monitor holds could never end afterwards, so it ends them if it can. */
  private void reset(Watch watch, Context context) {
    try {
      watch.monitor(settings).discharge(watch.heardMs, context);
    } catch (RuntimeException e) {
      LOG.debug("the failed monitor could not end its alerts", e);
    }
    watch.reset();
  }
}
