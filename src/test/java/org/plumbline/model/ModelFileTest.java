package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Placement;

/** The file keeps a model exactly, and nothing else gets in as one. */
class ModelFileTest {
  private static final Model MODEL = EveryKind.model();
  private static final byte[] FILE = ModelFile.write(MODEL);
  private static final double[] X = {1, 2};

  @Test
  void aModelComesBackAsItWasSaved(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new/kinds.model");
    ModelFile.write(MODEL, file);

    assertThat(ModelFile.read(file)).usingRecursiveComparison().isEqualTo(MODEL);
    assertThat(file.getParent().toFile().list()).containsExactly("kinds.model");
  }

  /** The sample was written by the first release: never write it again. Values are from NumPy. */
  @ParameterizedTest
  @CsvSource({
    "trees, 1",
    "neighbours, 1",
    "bayes, 0.924142",
    "scaled, 0.596372",
    "svm, 0.940125",
    "sum, 13.164170",
    "cnn, 0.569853",
    "lstm, 0.532603"
  })
  void theStoredSampleOfFormatOneStillOpensAndPredicts(String part, double last)
      throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("format-1.model")) {
      Model model = ModelFile.read(sample.readAllBytes(), "sample");
      double[] scores = model.part(part).orElseThrow().scores(X);

      assertThat(scores[scores.length - 1]).isCloseTo(last, within(1e-5));
      assertThat(model.credit()).isEqualTo("Andò et al.");
      assertThat(model.placements()).containsExactly(Placement.CHEST);
      assertThat(model.settings()).containsEntry("window_s", "0.1");
      assertThat(model.scores()).containsEntry("accuracy", 0.75);
    }
  }

  @Test
  void theIdFollowsWhatShapesAPredictionAndNothingElse() {
    Model other = Model.of(MODEL.task(), MODEL.placements(), Map.of(), MODEL.parts());

    assertThat(MODEL.id()).matches("movement-[0-9a-f]{8}").isNotEqualTo(other.id());
    assertThat(EveryKind.model().withCredit("someone").id()).isEqualTo(MODEL.id());
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    for (int length = 0; length < FILE.length; length++) {
      assertRefused(
          Arrays.copyOf(FILE, length), length < 8 ? "not a Plumbline model" : "cut short");
    }
  }

  @Test
  void aChangeToAnyByteIsRefused() {
    for (int at = 0; at < FILE.length; at++) {
      byte[] changed = FILE.clone();
      changed[at] ^= 4;
      assertRefused(changed, at < 16 ? "" : "wrong checksum");
    }
    assertRefused(Arrays.copyOf(FILE, FILE.length + 1), "wrong checksum");
  }

  @Test
  void aLaterFormatAsksForAnUpgrade() {
    assertRefused(ByteBuffer.wrap(FILE.clone()).putInt(8, 2).array(), "format 2");
  }

  @Test
  void anOversizedFileIsRefusedPackedOrUnpacked() {
    assertRefused(Arrays.copyOf(FILE, ModelFile.MAX_BYTES + 1), "this is larger");
    assertRefused(ModelFile.seal(new byte[ModelFile.MAX_UNPACKED_BYTES + 1]), "this is larger");
  }

  @Test
  void aFolderOrSomeOtherFileIsRefusedByName(@TempDir Path folder) throws IOException {
    Path csv = Files.writeString(folder.resolve("manifest.csv"), "file,subject\n");

    assertThatThrownBy(() -> ModelFile.read(folder))
        .hasMessageStartingWith(folder + ": is a folder");
    assertThatThrownBy(() -> ModelFile.read(csv)).hasMessageStartingWith(csv + ": is not a Plumb");
  }

  @Test
  void treesWithBadIndicesAreRefusedEvenUnderAGoodChecksum() {
    assertRefused(withRoot(Trees.split(1, 0, 3)), "a branch leads outside");
    assertRefused(withRoot(Trees.split(2, 0, 2)), "an input that does not exist");
    assertRefused(withRoot(Trees.leaf(2)), "a leaf has no values");
    assertRefused(withRoot(Trees.leaf(-1)), "a leaf has no values");
  }

  @Test
  void aBranchCannotLeadBackwards() {
    long stepOfMinusOne = 0xFFFFF;

    assertRefused(withRoot(stepOfMinusOne), "a branch leads outside");
  }

  @Test
  void aRegressionDoesNotPassForAClassifier() {
    List<Part> regression = List.of(MODEL.part("sum").orElseThrow());

    assertThatThrownBy(() -> Model.of(ModelTask.SWAY, Set.of(), Map.of(), regression))
        .hasMessageContaining("do not suit sway");
  }

  @ParameterizedTest
  @CsvSource({"heart_rate, STAB, not a sway feature", "path_cm, dizzy, not a sway class"})
  void aSwayModelMustSpeakOfSway(String input, String label, String why) {
    Trees trees = EveryKind.stump(Trees.leaf(0));
    Part part = new Part("sway", "", List.of(input, "rms_cm"), 1, List.of(label, "DAP"), trees);

    assertThatThrownBy(() -> Model.of(ModelTask.SWAY, Set.of(), Map.of(), List.of(part)))
        .hasMessageContaining(why);
  }

  @Test
  void randomContentUnderAGoodChecksumIsRefusedOrRunsWithoutFailing() {
    Random random = new Random(1);
    byte[] content = Encoder.encode(MODEL);
    int refused = 0;
    for (int attempt = 0; attempt < 10_000; attempt++) {
      byte[] changed = content.clone();
      changed[random.nextInt(changed.length)] =
          (byte) (random.nextBoolean() ? random.nextInt(5) : random.nextInt());
      try {
        for (Part part : ModelFile.read(ModelFile.seal(changed), "m").parts()) {
          part.scores(new double[part.predictor().inputs()]);
        }
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 9000);
  }

  /** The constructor would refuse such a node, so it is put in afterwards. */
  private static byte[] withRoot(long node) {
    Trees trees = EveryKind.stump(Trees.leaf(0));
    trees.nodes()[0] = node;
    return ModelFile.write(
        Model.of(ModelTask.FALLS, Set.of(), Map.of(), List.of(EveryKind.part("bad", trees))));
  }

  private static void assertRefused(byte[] file, String why) {
    assertThatThrownBy(() -> ModelFile.read(file, "ward.model"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("ward.model: ")
        .hasMessageContaining(why);
  }
}
