package org.plumbline.training.motion;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Placement;
import org.plumbline.falls.FallModel;
import org.plumbline.falls.Impact;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Part;
import org.plumbline.recording.Entry;
import org.plumbline.training.Request;
import org.plumbline.training.Search;
import org.plumbline.training.Task;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Folds;
import org.plumbline.training.report.Report;

/** Learns to tell falls and stumbles from the jolts of daily life, at the chest or waist. */
public final class FallsTask implements Task {
  @Override
  public Trained train(Request request) {
    for (Entry entry : request.entries()) {
      if (!entry.mount().placement().onTrunk()) {
        throw new InputException(
            entry.name() + " is from the shank, and falls are told from the trunk; leave it out");
      }
    }
    Dataset data =
        Dataset.of(Impact.INPUTS, request.read(entry -> FallExamples.of(Take.read(entry))));
    if (!data.labels().contains(FallModel.FALL)) {
      throw new InputException(
          "no recording with a jolt in it is labelled 'fall'; check the label column and the units");
    }
    Folds folds = Folds.byPerson(data, request.folds());
    Search.Best best =
        new Search(request.learners(data), folds, request.progress()).run("jolts", data);

    List<FallModel> byFold =
        best.validation().parts().stream().map(part -> FallModel.of(model(part))).toList();
    Map<String, FallModel> unseenBy = new HashMap<>();
    data.examples()
        .forEach(example -> unseenBy.put(example.person(), byFold.get(folds.of(example))));
    // Someone who gave no jolt is in no fold, and so no model has seen them.
    List<FallScore.Judged> judged =
        request.read(
            entry ->
                FallScore.of(
                    Take.read(entry), unseenBy.getOrDefault(entry.subject(), byFold.get(0))));
    return new Trained(
        model(best.part()),
        FallScore.report(
            judged,
            List.of(best.section()),
            "Each person is judged by a model that never saw them."));
  }

  @Override
  public Report evaluate(Model model, Request request) {
    FallModel ready = FallModel.of(model);
    request.entries().forEach(entry -> Fit.require(model, entry));
    return FallScore.report(
        request.read(entry -> FallScore.of(Take.read(entry), ready)),
        List.of(),
        "A recording counts as an alarm if it raises a fall anywhere.");
  }

  private static Model model(Part part) {
    return Model.of(
        ModelTask.FALLS, EnumSet.of(Placement.CHEST, Placement.WAIST), Map.of(), List.of(part));
  }
}
