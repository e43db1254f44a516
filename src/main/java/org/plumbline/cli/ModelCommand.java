package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.ModelStore;
import org.plumbline.kafka.Publisher;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.monitor.ModelCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline model}. */
@Command(name = "model", description = "Publish a model to the running monitor, or show models.")
final class ModelCommand {
  @Spec private CommandSpec spec;

  @Command(description = "Check a model file, and have the monitor use it without a restart.")
  void publish(@Parameters(paramLabel = "FILE") Path file, @Mixin KafkaOptions kafka)
      throws IOException {
    Model model = ModelFile.read(file);
    ModelCheck.requireUsable(model, file.toString());
    try (Publisher publisher = new Publisher(kafka.connect())) {
      ModelStore.publish(publisher, model);
    }
    out().println("published " + model.id());
  }

  @Command(description = "Take a published model back. The one before it holds again.")
  void withdraw(@Parameters(paramLabel = "ID") String id, @Mixin KafkaOptions options) {
    KafkaSettings kafka = options.connect();
    if (!read(kafka).publishedIds().contains(id)) {
      throw new InputException(
          "the model '" + id + "' is not published; see 'plumbline model show'");
    }
    try (Publisher publisher = new Publisher(kafka)) {
      ModelStore.withdraw(publisher, id);
    }
    out().println("withdrew " + id);
  }

  @Command(description = "Describe a model file, or else the models that the monitor uses.")
  void show(
      @Parameters(paramLabel = "FILE", arity = "0..1") @Nullable Path file,
      @Mixin KafkaOptions kafka)
      throws IOException {
    if (file != null) {
      describe(ModelFile.read(file), file.toString());
      return;
    }
    ModelStore store = read(kafka.connect());
    for (Model model : store.inUse().all()) {
      describe(model, store.publishedIds().contains(model.id()) ? "published" : "built in");
    }
  }

  private ModelStore read(KafkaSettings kafka) {
    return ModelStore.read(
        kafka, reject -> spec.commandLine().getErr().println("refused " + reject.detail()));
  }

  private void describe(Model model, String origin) {
    out().println(model.id() + " (" + origin + ")");
    line("task", model.task().label());
    String places = model.placements().stream().map(Labels::of).collect(Collectors.joining(", "));
    line("placement", places.isEmpty() ? "any" : places);
    model
        .parts()
        .forEach(part -> line("part", part.name() + ", " + part.inputs().size() + " inputs"));
    model
        .scores()
        .forEach((name, x) -> line("score", String.format(Locale.ROOT, "%s %.3f", name, x)));
    if (!model.credit().isEmpty()) {
      line("credit", model.credit());
    }
  }

  private void line(String name, String value) {
    out().printf("  %-10s %s%n", name, value.replaceAll("\\p{Cc}", " "));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
