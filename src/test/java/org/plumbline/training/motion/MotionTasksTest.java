package org.plumbline.training.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.activity.ActivityModel;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Placement;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Models;
import org.plumbline.model.Part;
import org.plumbline.monitor.ModelCheck;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.Overrides;
import org.plumbline.testing.Needs;
import org.plumbline.training.Progress;
import org.plumbline.training.Request;
import org.plumbline.training.Task.Trained;
import org.plumbline.training.learners.Candidate;
import org.plumbline.training.report.Report;

/** On parts of the public data, small enough to be quick. */
class MotionTasksTest {
  @Test
  void theTrunkIsLearnedFromSomePeopleAndWorksOnOthersAndOnAnotherSensor() {
    List<Entry> six = study("hapt", people("h01", "h03", "h05", "h06", "h07", "h08"));

    Trained trained = new ActivityTask().train(request(six, Candidate.LDA, Candidate.TREE));
    Report chest =
        new ActivityTask().evaluate(trained.model(), request(study("dsads", people("d1", "d4"))));

    assertThat(trained.report().scores().get("accuracy")).isGreaterThan(0.88);
    assertThat(trained.model().parts())
        .extracting(Part::name)
        .containsExactly(
            ActivityModel.POSTURE, ActivityModel.GAIT, ActivityModel.GAIT_WITHOUT_GYRO);
    assertThat(chest.scores().get("accuracy_lying_upright_moving")).isGreaterThan(0.95);
  }

  @Test
  void aStudyOfGaitAloneGivesAModelOfGaitAlone() {
    Trained trained = new ActivityTask().train(request(study("luo", entry -> true), Candidate.LDA));

    assertThat(trained.model().part(ActivityModel.POSTURE)).isEmpty();
    assertThat(trained.model().placements()).containsExactly(Placement.SHANK);
    assertThat(trained.report().scores().get("accuracy")).isGreaterThan(0.75);
  }

  @Test
  void fallsAreFoundInPeopleLeftOut() {
    Trained trained =
        new FallsTask().train(request(study("umafall", entry -> true), Candidate.FOREST));

    assertThat(trained.report().scores().get("sensitivity")).isGreaterThan(0.95);
    assertThat(trained.report().scores().get("specificity")).isGreaterThan(0.98);
  }

  /** The shipped models have seen these people, so this shows only that they match the code. */
  @ParameterizedTest
  @CsvSource({
    "ACTIVITY, hapt, h11, accuracy, 0.9",
    "ACTIVITY, hugadb, g06, accuracy, 0.95",
    "FALLS, sisfall, SA01, sensitivity, 0.99",
    "FALLS, sisfall, SE01, specificity, 0.99"
  })
  void theShippedModelsFitTheFeaturesInUse(
      ModelTask task, String study, String person, String score, double least) {
    List<Entry> entries = study(study, people(person));
    Model model = Models.defaults().find(task, entries.get(0).mount().placement()).orElseThrow();
    ModelCheck.requireUsable(model, "the default");

    Report report =
        (task == ModelTask.FALLS ? new FallsTask() : new ActivityTask())
            .evaluate(model, request(entries));

    assertThat(report.scores().get(score)).isGreaterThan(least);
  }

  @Test
  void theShippedModelsAreUnder10Megabytes() throws Exception {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/models"))) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum())
          .isBetween(1_000L, 10_000_000L);
    }
  }

  @Test
  void unsuitableStudiesAreRefused() {
    List<Entry> onePerson = study("luo", people("l01"));
    List<Entry> oneClass = study("luo", entry -> entry.name().contains("walking"));
    List<Entry> trunk = study("umafall", entry -> entry.name().contains("Walking_1"));
    Model forTrunk = Models.defaults().find(ModelTask.ACTIVITY, Placement.WAIST).orElseThrow();
    ActivityTask task = new ActivityTask();

    assertRefused(() -> task.train(request(onePerson)), "one person");
    assertRefused(() -> task.train(request(oneClass)), "one class");
    assertRefused(() -> task.train(request(trunk)), "name no activity: daily");
    assertRefused(
        () -> task.train(request(Stream.concat(onePerson.stream(), trunk.stream()).toList())),
        "both trunk and shank");
    assertRefused(() -> task.evaluate(forTrunk, request(onePerson)), "is from the shank");
    assertRefused(() -> new FallsTask().train(request(trunk)), "labelled 'fall'");
  }

  @ParameterizedTest
  @CsvSource({
    "fall, fall",
    "backwardFall, fall",
    "Stumble, stumble",
    "near_fall, stumble",
    "no_fall, daily",
    "non-fall, daily",
    "walking, daily"
  })
  void aStudysOwnWordsForFallsAreUnderstood(String label, String kind) {
    assertThat(FallExamples.kindOf(label)).isEqualTo(kind);
  }

  private static void assertRefused(Runnable work, String cause) {
    assertThatThrownBy(work::run).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }

  private static Predicate<Entry> people(String... ids) {
    return entry -> List.of(ids).contains(entry.subject());
  }

  private static List<Entry> study(String name, Predicate<Entry> keep) {
    Path manifest = Needs.shared("data/" + name + "/manifest.csv");
    return Inputs.resolve(List.of(manifest), Overrides.NONE).requireAll().stream()
        .filter(keep)
        .toList();
  }

  private static Request request(List<Entry> entries, Candidate... candidates) {
    return new Request(entries, List.of(candidates), 3, true, null, Progress.SILENT);
  }
}
