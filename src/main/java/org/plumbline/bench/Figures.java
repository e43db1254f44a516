package org.plumbline.bench;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/**
 * What one benchmark run measured, all of it on simulated people.
 *
 * @param samples how many each job drained
 * @param live the paced runs, the smallest first
 */
public record Figures(
    int cores,
    int people,
    long samples,
    double samplesPerS,
    double jsonSamplesPerS,
    double plainSamplesPerS,
    double leanPlainSamplesPerS,
    double ratioToPlainFlink,
    double ratioToLeanPlainFlink,
    double alertLatencyP99Ms,
    long stateBytesPerPerson,
    List<Live> live) {

  /**
   * A run in real time.
   *
   * @param worstLagMs the furthest that the job fell behind the broker
   * @param coresUsed by the job, the broker and the sender together
   */
  public record Live(
      int people,
      long alerts,
      double alertLatencyP50Ms,
      double alertLatencyP99Ms,
      long worstLagMs,
      double coresUsed,
      long stateBytesPerPerson) {}

  /** As a table for people. */
  public String describe() {
    Formatter text = new Formatter(Locale.ROOT);
    text.format(
        "Draining %,d samples of %,d simulated people on %d cores; outputs checked%n",
        samples, people, cores);
    String row = "  %-46s %,11.0f samples/s  %4.1f times%n";
    text.format(row, "plain Flink job, the same sway features", plainSamplesPerS, 1.0);
    text.format(
        row,
        "lean plain job, five running sums, no filter",
        leanPlainSamplesPerS,
        leanPlainSamplesPerS / plainSamplesPerS);
    text.format(row, "monitor job, Protobuf frames", samplesPerS, ratioToPlainFlink);
    text.format(
        row, "monitor job, JSON frames", jsonSamplesPerS, jsonSamplesPerS / plainSamplesPerS);
    text.format("%nIn real time, at 100 Hz%n");
    text.format("  people  alerts  latency p50     p99  worst lag  cores  state a person%n");
    for (Live run : live) {
      text.format(
          "  %,6d  %,6d  %8.0f ms %4.0f ms  %6d ms  %5.2f  %11.1f KB%n",
          run.people(),
          run.alerts(),
          run.alertLatencyP50Ms(),
          run.alertLatencyP99Ms(),
          run.worstLagMs(),
          run.coresUsed(),
          run.stateBytesPerPerson() / 1024.0);
    }
    return text.toString();
  }
}
