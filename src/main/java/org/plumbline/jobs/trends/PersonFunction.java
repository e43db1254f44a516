package org.plumbline.jobs.trends;

import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.plumbline.domain.Output;
import org.plumbline.jobs.StatefulCodec;
import org.plumbline.trends.Observation;
import org.plumbline.trends.PersonTrends;
import org.plumbline.trends.PersonTrends.Outcome;

/** Each person's trends. */
final class PersonFunction extends TrendsFunction<Input, PersonTrends> {
  /** The observations that were no repeats. Checkpoints bring each to its ward exactly once. */
  static final OutputTag<Observation> COUNTED =
      new OutputTag<>("counted", new ObservationCodec().typeInformation());

  private static final long serialVersionUID = 1L;

  PersonFunction(TrendsSettings settings) {
    super(settings, new State());
  }

  @Override
  void add(Input input, PersonTrends trends, Context context, Collector<Output> out) {
    if (input instanceof Input.Observed observed) {
      Outcome outcome = trends.add(observed.observation(), zone, out::collect);
      if (outcome != Outcome.REPEAT) {
        context.output(COUNTED, observed.observation());
      }
      if (outcome == Outcome.LATE) {
        late.inc();
      }
    } else if (input instanceof Input.Alerted alerted) {
      trends.add(alerted.alert());
    } else if (input instanceof Input.Commanded commanded) {
      trends.apply(commanded.command(), out::collect);
    } else if (input instanceof Input.Registered registered) {
      trends.setDischarged(registered.discharged());
    }
  }

  /** Savepoints hold this class's name. */
  static final class State implements StatefulCodec<PersonTrends> {
    private static final long serialVersionUID = 1L;

    @Override
    public Class<PersonTrends> type() {
      return PersonTrends.class;
    }

    @Override
    public PersonTrends blank() {
      return new PersonTrends();
    }
  }
}
