package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Status;
import org.plumbline.replay.Player;

/** The ward as a table. A terminal has it redrawn in place; a file gets a new one now and then. */
final class WardScreen {
  private static final int MOST_ROWS = 16;
  private static final long TERMINAL_EVERY_MS = 500;
  private static final long FILE_EVERY_MS = 5_000;
  private static final long MONITOR_SILENT_MS = 5_000;
  private static final String COLUMNS = "%-10s %-8s %-12s %-5s %5s %5s  %s";
  private static final String ESCAPE = "\033[";

  private final PrintWriter out;
  private final boolean terminal;
  private final boolean coloured;
  private final long startMs = System.currentTimeMillis();
  private long drawnMs;
  private int drawnLines;

  WardScreen(PrintWriter out, List<String> heading, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
    coloured = terminal && System.getenv("NO_COLOR") == null;
    heading.forEach(out::println);
    out.flush();
  }

  void refresh(WardView view) {
    long nowMs = System.currentTimeMillis();
    boolean starting = !view.hasData() && nowMs - startMs < FILE_EVERY_MS;
    if (terminal
        ? nowMs - drawnMs < TERMINAL_EVERY_MS
        : starting || nowMs - drawnMs < FILE_EVERY_MS) {
      return;
    }
    drawnMs = nowMs;
    List<String> lines = table(view, nowMs);
    if (terminal) {
      // Up over the last table, and no wrapping, which would spoil the count of lines.
      String up = drawnLines == 0 ? "" : ESCAPE + drawnLines + "F";
      String text = lines.stream().map(line -> line + ESCAPE + "K\n").collect(Collectors.joining());
      out.print(up + ESCAPE + "?7l" + text + ESCAPE + "?7h");
      drawnLines = lines.size();
    } else {
      lines.forEach(out::println);
    }
    out.flush();
  }

  private List<String> table(WardView view, long nowMs) {
    List<WardView.Row> rows = view.rows(MOST_ROWS, nowMs);
    long behindMs = nowMs - Math.max(startMs, view.monitoredUntilMs());
    List<String> lines = new ArrayList<>();
    lines.add("");
    lines.add(
        "Simulated ward at %d s: %s%s"
            .formatted(
                (nowMs - startMs) / 1000,
                rows.size() < view.size()
                    ? "the " + rows.size() + " most urgent of " + people(view)
                    : people(view),
                behindMs > MONITOR_SILENT_MS
                    ? styled("1;31", "; the monitor is " + behindMs / 1000 + " s behind")
                    : ""));
    lines.add(
        styled(
            "1", COLUMNS.formatted("BED", "PERSON", "ACTIVITY", "SWAY", "AP°", "ML°", "ALERTS")));
    rows.forEach(row -> lines.add(line(row)));
    return lines;
  }

  private String line(WardView.Row row) {
    Status status = row.status();
    boolean usable = status != null && status.signalOk();
    String text =
        COLUMNS
            .formatted(
                row.person().ward() + "/" + row.person().bed(),
                row.person().id(),
                status == null ? "no data" : usable ? Labels.of(status.activity()) : "bad signal",
                status != null && usable && status.swayClass() != null ? status.swayClass() : "-",
                status != null && usable ? latest(status.apDeg()) : "-",
                status != null && usable ? latest(status.mlDeg()) : "-",
                row.alerts().stream().map(WardScreen::name).collect(Collectors.joining(", ")))
            .stripTrailing();
    if (row.alerts().isEmpty()) {
      return text;
    }
    return switch (row.alerts().get(0).priority()) {
      case HIGH -> styled("1;31", text);
      case MEDIUM -> styled("33", text);
      case LOW, TECHNICAL -> styled("36", text);
    };
  }

  void summarise(WardView view, Player.Sent sent, long durationMs) {
    Map<String, Long> alerts = new TreeMap<>();
    view.alerts().forEach(alert -> alerts.merge(Labels.of(alert.type()), 1L, Long::sum));
    out.println();
    out.println(
        "Summary: " + people(view) + ", simulated, for " + Math.round(durationMs / 1000.0) + " s");
    out.println("  samples       " + sent.samples() + " in " + sent.frames() + " frames");
    out.println("  sway windows  " + tally(view.windows()));
    out.println("  alerts        " + tally(alerts));
    out.println("  rejects       " + view.rejects());
    view.alerts().stream()
        .sorted(Comparator.comparingLong(Alert::timeMs))
        .limit(MOST_ROWS)
        .forEach(
            alert ->
                out.printf(
                    "  %4d s  %-8s %-24s %s%n",
                    (alert.timeMs() - startMs) / 1000,
                    printable(alert.subject()),
                    name(alert),
                    printable(alert.evidence().reason())));
    out.flush();
  }

  private static String tally(Map<?, Long> counts) {
    long total = counts.values().stream().mapToLong(count -> count).sum();
    return total == 0
        ? "0"
        : counts.entrySet().stream()
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .collect(Collectors.joining(", ", total + " (", ")"));
  }

  private static String people(WardView view) {
    return view.size() + (view.size() == 1 ? " person" : " people");
  }

  private static String name(Alert alert) {
    return Labels.of(alert.type()) + " (" + Labels.of(alert.priority()) + ")";
  }

  private static String latest(float[] degrees) {
    return degrees.length == 0
        ? "-"
        : String.format(Locale.ROOT, "%+.1f", degrees[degrees.length - 1]);
  }

  /** Anyone may publish to the demonstration's Kafka, and an id must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private String styled(String style, String text) {
    return coloured ? ESCAPE + style + "m" + text + ESCAPE + "0m" : text;
  }
}
