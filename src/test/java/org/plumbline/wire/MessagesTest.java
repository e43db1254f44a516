package org.plumbline.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Command;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Device;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Output;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;

class MessagesTest {
  private static final Alert ALERT =
      new Alert(
          "a1",
          2,
          "p1",
          "3B",
          "belt-07",
          AlertType.INSTABILITY,
          1000,
          Evidence.of("inst", "Unsteady", "ap_range_deg", 9.5, 5),
          false,
          new Alert.Acknowledgement(2000, Alert.Verdict.FALSE_ALARM, "u7"),
          null);

  private static SwayWindow window() {
    double[] features = new double[SwayFeature.values().length];
    Arrays.setAll(features, i -> i / 3.0);
    return new SwayWindow(
        "p1", "", "d", 0, 5000, SwayClass.DML, features, SwayWindow.Source.COP, Axes.GIVEN, "rule");
  }

  static Stream<Output> outputs() {
    float[] tilt = {0.1f, -1e-7f};
    return Stream.of(
        ALERT,
        window(),
        new Status(
            "p", "", "d", 1, true, Activity.STAIRS_UP, null, true, Axes.GIVEN, tilt, tilt, 1, 2, 3),
        new Cue("p \"1\"\n", 5, Cue.Kind.POSTURE, "LEFT", 1, "rule"),
        new Reject("d", 5, Reject.Reason.NOT_FINITE, "why"));
  }

  @ParameterizedTest
  @MethodSource("outputs")
  void anOutputComesBackAsItWent(Output output) throws WireException {
    assertThat(Messages.decode(Messages.encode(output), Output.class))
        .usingRecursiveComparison()
        .isEqualTo(output);
    assertThat(Messages.isStatus(Messages.encode(output))).isEqualTo(output instanceof Status);
  }

  @Test
  void anAlertIsPlainToAnOutsideProgram() {
    assertThat(new String(Messages.encode(ALERT), UTF_8))
        .startsWith("{\"schema\":\"alert\",\"version\":1,\"id\":\"a1\",\"revision\":2,")
        .contains("\"type\":\"instability\"", "\"priority\":\"high\"", "\"active\":true")
        .contains("\"verdict\":\"false_alarm\"", "\"end_ms\":null");
  }

  @Test
  void aWindowNamesItsClassAndFeatures() {
    assertThat(new String(Messages.encode(window()), UTF_8))
        .contains("\"schema\":\"sway_window\"", "\"class\":\"DML\"", "\"dml_min_cm\":1.0");
  }

  @Test
  void registryChangesAndCommandsComeBackAsTheyWent() throws WireException {
    RegistryChange device =
        new RegistryChange.PutDevice(
            new Device("d", "p", new Mount(Placement.CHEST, Axis.MINUS_Y, null)));
    RegistryChange person = new RegistryChange.PutPerson(Person.unregistered("p"));
    Command pause = new Command.Pause("p", 1, 2);

    assertThat(new String(Messages.encode(device), UTF_8)).contains("\"up\":\"-y\"");
    assertThat(Messages.decode(Messages.encode(device), RegistryChange.class)).isEqualTo(device);
    assertThat(Messages.decode(Messages.encode(person), RegistryChange.class)).isEqualTo(person);
    assertThat(Messages.decode(Messages.encode(pause), Command.class)).isEqualTo(pause);
  }

  @Test
  void fieldsMayComeInAnyOrderAndUnknownOnesAreIgnored() throws WireException {
    String json =
        "{'subject':'p','new':{'schema':1},'until_ms':9,'time_ms':1,'version':1,'schema':'pause'}";

    assertThat(Messages.decode(json.replace('\'', '"').getBytes(UTF_8), Command.class))
        .isEqualTo(new Command.Pause("p", 1, 9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'schema':'pause','version':2,'subject':'p'}         | this release reads 1
          {'schema':'dance','version':1}                       | 'dance' is not known
          {'schema':'pause','version':1,'until_ms':9}          | subject is missing
          {'schema':'remove_person','version':1,'id':'p'}      | does not belong
          {'schema':'pause','version':1,                       | end-of-input
          [1]                                                  | not known
          """)
  void whatIsNotACommandIsRefusedWithTheReason(String json, String reason) {
    byte[] bytes = json.replace('\'', '"').getBytes(UTF_8);

    assertThatThrownBy(() -> Messages.decode(bytes, Command.class))
        .isInstanceOf(WireException.class)
        .hasMessageContaining(reason);
  }
}
