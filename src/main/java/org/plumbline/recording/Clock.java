package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Unit.Quantity;

/**
 * Where a signal's times come from.
 *
 * @param column the column of stamps, or null to count the rows
 * @param shared whether its zero may be another file's too; a count of samples has its own
 */
record Clock(
    @Nullable Column column, Ticks ticks, double tickSeconds, boolean shared, String description) {
  static final double LEAST_EPOCH_MS = 6e11;

  private static final int MOST_HZ = 50_000;

  /** Units are a thousand apart, so exactly one of them puts a rate in this range. */
  private static final double LEAST_GUESSED_HZ = 4.5;

  private static final double AGREEMENT = 0.1;
  private static final Unit DAYS = new Unit(Quantity.TIME, 86_400, "days");
  private static final Unit NET_TICKS = new Unit(Quantity.TIME, 1e-7, "ticks of 100 ns");
  private static final Unit FINE_TICKS = new Unit(Quantity.TIME, 1e-4, "ticks of 0.1 ms");

  /** Finds a signal's clock. Only the {@code leading} signal's stamps give way to --rate. */
  static Clock of(Signal signal, boolean leading, Overrides said, Notes notes) {
    Preview source = signal.source();
    Optional<Double> flagHz = said.number(Setting.RATE, 1, MOST_HZ);
    double ownHz = signal.sensor().first().heading().rateHz();
    Optional<Double> fileHz =
        Stream.of(ownHz, source.layout().statedRateHz())
            .filter(rate -> rate >= 1 && rate <= MOST_HZ)
            .findFirst();
    Optional<Double> rateHz = leading ? flagHz.or(() -> fileHz) : fileHz.or(() -> flagHz);
    Optional<Column> stamps = bestColumn(signal);
    if (stamps.isPresent()) {
      Clock clock = stamped(signal, stamps.get(), rateHz, said, notes);
      if (!leading || flagHz.isEmpty() || agree(clock.rateHz(), flagHz.get())) {
        return clock.checked(source);
      }
      notes.add(
          source.file(),
          "%s gives %s Hz, but --rate was followed instead"
              .formatted(stamps.get().name(), Notes.brief(clock.rateHz())));
    }
    refuseNewestFirst(signal);
    double hz =
        rateHz.orElseThrow(
            () -> source.refusal(whyNoTime(source) + "; give the sample rate with --rate"));
    if (flagHz.isEmpty() || !leading) {
      notes.add(
          source.file(),
          "has no usable time, so the stated rate of "
              + Notes.brief(hz)
              + " Hz was used; --rate says otherwise");
    }
    Optional<Column> counter =
        source.all(Kind.COUNTER).stream()
            .filter(column -> Double.isNaN(ownHz) && ticks(signal, column).countByOne())
            .findFirst();
    return new Clock(
        counter.orElse(null),
        Ticks.counting(counter.map(column -> ticks(signal, column).round()).orElse(0.0)),
        1 / hz,
        false,
        counter.map(Column::name).orElse("rows") + " counted at " + Notes.brief(hz) + " Hz");
  }

  /** Counting such rows at a given rate would play the recording backwards. */
  private static void refuseNewestFirst(Signal signal) {
    for (Column column : signal.source().all(Kind.TIME)) {
      if (column.numbers().length > 2 && ticks(signal, column).falling() > 0.9) {
        throw signal
            .source()
            .refusal(
                column.name()
                    + " runs backwards; sort the rows oldest first, or leave it out with --columns and give --rate");
      }
    }
  }

  double rateHz() {
    return 1 / (ticks.step() * tickSeconds);
  }

  private Clock checked(Preview source) {
    if (!(rateHz() >= 0.9 && rateHz() <= MOST_HZ)) {
      throw source.refusal(
          ("%s makes %s samples a second, outside 1 to %d; export raw samples, or "
                  + "give --time-unit or --rate")
              .formatted(description, Notes.brief(rateHz()), MOST_HZ));
    }
    return this;
  }

  private static boolean agree(double rateHz, double otherHz) {
    return Math.abs(rateHz / otherHz - 1) < AGREEMENT;
  }

  /** The stamps in the rows where the signal has a value. */
  private static Ticks ticks(Signal signal, Column column) {
    double[] present = signal.sensor().first().values();
    return Ticks.of(
        IntStream.range(0, present.length)
            .filter(row -> Double.isFinite(present[row]))
            .mapToDouble(row -> column.values()[row])
            .filter(Double::isFinite)
            .toArray());
  }

  /**
   * Where each sensor has its own time column, that is the last one before it. Among several that
   * stand together the finest is best, and then one that counts from 1970, as other files will.
   */
  private static Optional<Column> bestColumn(Signal signal) {
    List<Column> usable =
        signal.source().all(Kind.TIME).stream()
            .filter(column -> ticks(signal, column).rise())
            .toList();
    int start = signal.sensor().columns().stream().mapToInt(Column::index).min().orElseThrow();
    List<Column> before = new ArrayList<>();
    boolean broken = false;
    for (Column column : signal.source().columns().subList(0, start)) {
      if (usable.contains(column)) {
        before = broken ? new ArrayList<>() : before;
        before.add(column);
        broken = false;
      }
      broken |= column.meaning().part() != Meaning.Part.NONE || column.kind() == Kind.EMG;
    }
    return (before.isEmpty() ? usable : before)
        .stream()
            .min(
                Comparator.comparing(
                        (Column column) -> -Math.round(10 * ticks(signal, column).rising()))
                    .thenComparing(Column::dates)
                    .thenComparing(column -> column.numbers()[0] < LEAST_EPOCH_MS / 1000));
  }

  private static Clock stamped(
      Signal signal, Column column, Optional<Double> rateHz, Overrides said, Notes notes) {
    Ticks ticks = ticks(signal, column);
    if (column.dates()) {
      return new Clock(column, ticks, 1, true, column.name() + " as date text");
    }
    Optional<Unit> stated =
        Unit.given(said, Setting.TIME_UNIT, Quantity.TIME)
            .or(() -> column.meaning().unitOf(Quantity.TIME));
    Unit unit = stated.orElseGet(() -> guess(signal, column, ticks, rateHz));
    Clock clock =
        new Clock(column, ticks, unit.factor(), true, column.name() + " in " + unit.name());
    if (stated.isEmpty()) {
      notes.add(
          signal.source().file(),
          "%s was read as time in %s, which gives %s Hz; --time-unit or --rate says otherwise"
              .formatted(column.name(), unit.name(), Notes.brief(clock.rateHz())));
    }
    return clock;
  }

  private static Unit guess(Signal signal, Column column, Ticks ticks, Optional<Double> rateHz) {
    double first = Values.median(column.numbers());
    List<Unit> units = new ArrayList<>(Stream.of("s", "ms", "us", "ns").map(Unit::of).toList());
    for (Unit unit : units) {
      double years = first * unit.factor() / 31_557_600;
      double hz = 1 / (ticks.step() * unit.factor());
      if (years > 30 && years < 80 && hz < MOST_HZ && hz > (unit.factor() == 1 ? 1.5 : 1e-3)) {
        return unit;
      }
    }
    boolean spreadsheetDate = first > 30_000 && first < 70_000;
    boolean matlabDate = first > 720_000 && first < 760_000;
    if ((spreadsheetDate || matlabDate) && ticks.step() < 1e-5) {
      return DAYS;
    }
    if (first > 6.2e17 && first < 6.6e17) {
      return NET_TICKS;
    }
    if (column.meaning().words().replace(" ", "").equals("sampletimefine")
        && ticks.step() < 2_000) {
      units.add(0, FINE_TICKS);
    }
    if (rateHz.isPresent()) {
      double tick = 1 / (rateHz.get() * ticks.step());
      Optional<Unit> fitting =
          units.stream()
              .filter(unit -> Math.abs(Math.log(unit.factor() / tick)) < Math.log(1.5))
              .findFirst();
      if (fitting.isPresent() || ticks.quantum() == Math.rint(ticks.quantum())) {
        return fitting.orElse(
            new Unit(Quantity.TIME, tick, "ticks of " + Notes.brief(tick * 1000) + " ms"));
      }
    }
    if (ticks.countByOne() && signal.type() != Signal.Modality.EMG) {
      throw signal
          .source()
          .refusal(
              column.name()
                  + " goes up by 1, as a counter or milliseconds would; give --rate for a "
                  + "counter, or --time-unit");
    }
    return units.stream()
        .filter(
            unit ->
                1 / (ticks.step() * unit.factor())
                    >= (unit.factor() == 1 && ticks.step() < 1 ? 1 : LEAST_GUESSED_HZ))
        .findFirst()
        .orElse(units.get(units.size() - 1));
  }

  private static String whyNoTime(Preview source) {
    for (Column column : source.all(Kind.TIME)) {
      if (!column.firstText().isEmpty()) {
        if (column.values().length == 1) {
          return "has only one row";
        }
        return column.hasNumbers()
            ? column.name() + " does not rise from row to row"
            : column.name()
                + " holds "
                + Notes.quote(column.firstText())
                + ", which is no plain number or time";
      }
    }
    return "has no time and states no rate";
  }
}
