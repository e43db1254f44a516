package org.plumbline.board.web;

import io.javalin.http.ConflictResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.ward.Reading;
import org.plumbline.board.ward.Trials;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Trial;
import org.plumbline.posturography.Descriptor;

/** Running a timed stance, and reading the results. */
final class TrialRoutes {
  private static final List<String> COLUMNS =
      List.of("subject", "trial_id", "time", "condition", "source", "note");

  private static final Map<String, String> TITLES =
      Descriptor.ALL.stream().collect(Collectors.toMap(Descriptor::column, Descriptor::title));

  /** {@code titles} has what to call each descriptor on a screen. */
  record Results(List<Trial> trials, Map<String, String> titles) {}

  record TrialForm(
      @Nullable String condition, @Nullable Double seconds, @Nullable Integer countDownSeconds) {}

  private final Parts parts;

  TrialRoutes(Parts parts) {
    this.parts = parts;
  }

  void addTo(Api api) {
    api.get("/subjects/{subject}/trials", Access.RECORD, this::list);
    api.get("/subjects/{subject}/trials.csv", Access.RECORD, this::export);
    api.post("/subjects/{subject}/trials", Access.STAFF, this::start);
    api.delete("/subjects/{subject}/trials/running", Access.STAFF, this::cancel);
  }

  private void list(Call call) {
    call.answer(new Results(parts.trials().of(call.subject()), TITLES));
  }

  private void start(Call call) {
    String subject = call.subject();
    TrialForm form = call.body(TrialForm.class);
    String condition = Forms.requiredLine("condition", form.condition(), 100);
    if (parts.live().reading(subject, parts.pipeline().health(), 0).feed() != Reading.Feed.LIVE) {
      throw new ConflictResponse("there is no live signal to record; check the sensor");
    }
    Trials.Run run =
        parts
            .trials()
            .start(
                subject,
                Objects.requireNonNullElse(form.seconds(), 30.0),
                Objects.requireNonNullElse(form.countDownSeconds(), 5),
                condition);
    call.audit("start_trial", subject, run.trialId());
    call.created(run);
  }

  private void cancel(Call call) {
    String subject = call.subject();
    parts.trials().cancel(subject);
    call.audit("cancel_trial", subject, "");
  }

  private void export(Call call) {
    String subject = call.subject();
    List<Trial> trials = parts.trials().of(subject);
    List<String> descriptors =
        trials.stream().flatMap(trial -> trial.descriptors().keySet().stream()).distinct().toList();
    call.audit("export_trials", subject, "");
    call.csv(
        "trials.csv",
        Stream.concat(COLUMNS.stream(), descriptors.stream()).toList(),
        csv -> trials.forEach(trial -> csv.row(row(trial, descriptors))));
  }

  private static List<@Nullable Object> row(Trial trial, List<String> descriptors) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(trial.subject());
    cells.add(trial.trialId());
    cells.add(Instant.ofEpochMilli(trial.timeMs()));
    cells.add(trial.condition());
    cells.add(Labels.of(trial.source()));
    cells.add(trial.note());
    descriptors.forEach(name -> cells.add(trial.descriptors().get(name)));
    return cells;
  }
}
