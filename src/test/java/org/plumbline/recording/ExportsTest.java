package org.plumbline.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.domain.Frame;
import org.plumbline.testing.Cli;
import org.plumbline.testing.Needs;

/** Genuine exports. The expected values come with them, and were worked out with pandas. */
class ExportsTest {
  @ParameterizedTest
  @CsvSource({
    "phyphox,               '',          acc gyro,     100.7,  34.7,  0.37,  1.87,  9.60",
    "sensor-logger,         '',          acc,          100,    7.24, -0.02,  4.77,  8.57",
    "metawear,              '',          acc gyro,     12.5,   16.4, -0.83,  9.38, -1.42",
    "shimmer-consensys.csv, '',          acc gyro,     256,    3.77, -1.61,  2.06,  8.28",
    "shimmer-consensys.csv, --sensor=WR, acc gyro,     256,    3.77, -1.65,  1.76,  8.07",
    "ngimu.csv,             '',          acc gyro,     398,    6.68, -3.61,  3.42,  8.38",
    "axivity-ax3.csv,       '',          acc,          100,    2.1,   8.10, -3.33, -5.34",
    "xsens-mt-manager.txt,  --rate=100,  acc gyro,     100,    9.06,  9.73,  0.07, -0.14",
    "delsys-trigno.csv,     '',          acc gyro emg, 370.37, 6.44,  3.54, -1.48, -7.02"
  })
  void readsRateDurationAndMean(
      String name,
      String flag,
      String signals,
      double hz,
      double seconds,
      double x,
      double y,
      double z)
      throws IOException {
    JsonNode found = inspect(name, flag);

    assertThat(found.get("signals")).map(JsonNode::asText).containsExactly(signals.split(" "));
    assertThat(found.get("rate_hz").asDouble()).isCloseTo(hz, within(0.005 * hz));
    assertThat(found.get("duration_s").asDouble()).isCloseTo(seconds, within(0.011));
    assertThat(found.get("mean_acc_ms2").valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(new double[] {x, y, z}, within(0.006));
  }

  @Test
  void xsensNeedsARate() throws IOException {
    Cli run = Cli.run("inspect", Needs.shared("exports/xsens-mt-manager.txt"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--rate").hasLineCount(1);
    assertThat(inspect("xsens-mt-manager.txt", "--rate=100").get("samples").asInt()).isEqualTo(907);
  }

  @Test
  void delsysEmgKeepsItsOwnRate() throws IOException {
    JsonNode emg = inspect("delsys-trigno.csv", "").at("/devices/1");

    assertThat(emg.get("rate_hz").asDouble()).isCloseTo(2148.15, within(0.1));
    assertThat(emg.get("duration_s").asDouble()).isCloseTo(1.11, within(0.005));
  }

  @Test
  void openSignalsHasTwoEmgChannels() throws IOException {
    JsonNode found = inspect("opensignals.txt", "");

    assertThat(found.at("/devices/0/channels")).hasSize(2);
    assertThat(found.get("rate_hz").asDouble()).isEqualTo(1000);
    assertThat(found.get("samples").asInt()).isEqualTo(6000);
    assertThat(found.get("assumptions").toString()).contains("16-bit counts");
  }

  @Test
  void theForcePlateGivesItsAuthorsResults(@TempDir Path out) {
    assertThat(Cli.run("analyze", Needs.shared("exports/force-plate.txt"), "--out", out).status())
        .isZero();

    Table.Row trial = Table.read(out.resolve("trials.csv")).rows().get(0);
    assertThat(trial.number("mean_velocity_cms")).isCloseTo(0.620190, within(1e-4));
    assertThat(trial.number("ellipse_area_cm2")).isCloseTo(0.944692, within(1e-4));
    assertThat(trial.number("mean_frequency_hz")).isCloseTo(0.256576, within(1e-4));
  }

  @Test
  void thePlatesForcesGiveTheCentreOfPressureThatItWrote() {
    Path plate = Needs.shared("exports/force-plate.txt");

    Read fromForces = Read.of(plate, Overrides.NONE.with(Setting.COLUMNS, "time,fx,fy,fz,mx,my"));

    assertThat(fromForces.values(Frame::copCm))
        .containsExactly(Read.of(plate).values(Frame::copCm), within(1e-4));
  }

  @Test
  void movellaIsReadFromItsAnglesAndSaysSo() throws IOException {
    JsonNode found = inspect("movella-dot.csv", "");

    assertThat(found.get("rate_hz").asDouble()).isCloseTo(60, within(0.1));
    assertThat(found.get("assumptions").toString())
        .contains("gravity is missing", "Rate quantities");
  }

  @Test
  void witMotionIsRefusedAsBinary() {
    Cli run = Cli.run("inspect", Needs.shared("exports/witmotion.TXT"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("binary");
  }

  private static JsonNode inspect(String name, String flag) throws IOException {
    List<Object> args =
        new ArrayList<>(List.of("inspect", Needs.shared("exports/" + name), "--json", flag));
    args.remove("");
    Cli run = Cli.run(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }
}
