package org.plumbline.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.recording.Read.row;
import static org.plumbline.recording.Read.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Frame;

/** Force plates, balance boards and logs of tilt, in small files of our own. */
class PlateFormsTest {
  private static final Overrides AT_50_HZ = Overrides.NONE.with(Setting.RATE, 50);

  @TempDir private Path folder;

  @Test
  void aPlateGivesItsCentreOfPressureFromForcesAndMoments() throws IOException {
    Path file =
        write(
            folder.resolve("plate.txt"),
            "Fx,Fy,Fz,Mx,My,Mz\nN,N,N,N.mm,N.mm,N.mm\n",
            20,
            i -> i < 5 ? "0,0,1,5,5,0" : "10,0,500,5000,-10000,0");

    Read read = Read.of(file, AT_50_HZ.with(Setting.AP_AXIS, "y").with(Setting.PLATE_DEPTH, 40));

    assertThat(read.first(2, Frame::copCm)).containsExactly(new double[] {1, 1.92}, within(1e-5));
    assertThat(read.assumptions()).contains("no load", "5 times");
  }

  @Test
  void sixBareColumnsAreAPlateUnlessTheyMightBeGravity() throws IOException {
    Path light = write(folder.resolve("a.txt"), "", 20, i -> "1.5,-0.5,500.5,5.005,-10.01,0.1");
    Path heavy = write(folder.resolve("b.txt"), "", 20, i -> "1.5,-0.5,990.5,5.005,-10.01,0.1");

    assertThat(Read.of(light, AT_50_HZ).first(2, Frame::copCm))
        .containsExactly(new double[] {2, 1}, within(1e-5));
    assertThatThrownBy(() -> Read.of(heavy, AT_50_HZ)).hasMessageContaining("--columns");
  }

  @Test
  void aWiiBoardGivesItsCentreOfPressureFromFourLoads() throws IOException {
    Path file =
        write(
            folder.resolve("wii.csv"),
            "TopLeft,TopRight,BottomLeft,BottomRight\n",
            20,
            i -> "20,40,10,10");

    assertThat(Read.of(file, AT_50_HZ).first(2, Frame::copCm))
        .containsExactly(new double[] {5.95, 5.4125}, within(1e-5));
  }

  @Test
  void twoColumnsOfTiltBecomeDisplacement() throws IOException {
    for (String header : new String[] {"pitch,roll\n", "AP (°),ML (°)\n", ""}) {
      Read read = Read.of(write(folder.resolve("tilt.csv"), header, 20, i -> "45.0,0.0"), AT_50_HZ);

      assertThat(read.first(2, Frame::swayCm))
          .as(header)
          .containsExactly(new double[] {88.63, 0}, within(0.01));
    }
  }

  @Test
  void aLengthThatFitsTwoUnitsIsRefused() throws IOException {
    Path file =
        write(
            folder.resolve("cop.csv"),
            "cop_ap,cop_ml\n",
            50,
            i -> row("%.3f,0.5", 4 * Math.sin(i)));

    assertThatThrownBy(() -> Read.of(file, AT_50_HZ)).hasMessageContaining("--length-unit");
    assertThat(Read.of(file, AT_50_HZ.with(Setting.LENGTH_UNIT, "mm")).values(Frame::copCm)[1])
        .isCloseTo(0.05, within(1e-6));
  }

  @Test
  void rowsFromBeforeSteppingOnAreLeftOut() throws IOException {
    Read read =
        Read.of(
            write(
                folder.resolve("plate.csv"),
                "Fz (N),COPx (cm),COPy (cm)\n",
                30,
                i -> i < 10 ? "0.4,80,-55" : "700,2,1"),
            AT_50_HZ);

    assertThat(read.values(Frame::copCm)).hasSize(40).containsOnly(2, 1);
    assertThat(read.assumptions()).contains("no load", "10 times");
  }

  @Test
  void ofTwoPlatesTheOneThatIsStoodOnIsRead() throws IOException {
    Path own =
        write(
            folder.resolve("a.csv"),
            "Fz1,COPx1 (cm),COPy1 (cm),Fz2,COPx2 (cm),COPy2 (cm)\n",
            20,
            i -> "0.4,80,-55,700,2,1");
    Path moments =
        write(
            folder.resolve("b.csv"), "Fz1,Mx1,My1,Fz2,Mx2,My2\n", 20, i -> "0.4,0.1,0.1,700,7,-14");

    assertThat(Read.of(own, AT_50_HZ).values(Frame::copCm)).containsOnly(2, 1);
    assertThat(Read.of(moments, AT_50_HZ).values(Frame::copCm)).containsOnly(2, 1);
    assertThat(Read.of(own, AT_50_HZ.with(Setting.SENSOR, "1")).values(Frame::copCm))
        .containsOnly(80, -55);
  }

  @Test
  void theNetCentreOfPressureComesBeforeThatOfEitherFoot() throws IOException {
    Path file =
        write(
            folder.resolve("net.csv"),
            "LCOP_X[cm],LCOP_Y[cm],RCOP_X[cm],RCOP_Y[cm],COPNET_X[cm],COPNET_Y[cm]\n",
            20,
            i -> "3,-9,1,11,2,1");

    assertThat(Read.of(file, AT_50_HZ).values(Frame::copCm)).containsOnly(2, 1);
  }

  @Test
  void aLaboratoryWhoseYPointsUpHasItsFloorInXAndZ() throws IOException {
    Path file =
        write(
            folder.resolve("plate.csv"),
            "Fy,Fz,COPx (cm),COPy (cm),COPz (cm)\n",
            20,
            i -> "700,3,2,0," + (i + 1));

    assertThat(Read.of(file, AT_50_HZ).first(4, Frame::copCm)).containsExactly(2, 1, 2, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CoPx_ML (cm),CoPy_AP (cm)",
        "X (ML) [cm],Y (AP) [cm]",
        "COP left-right (cm),COP fore-aft (cm)"
      })
  void aDirectionInATitleBeatsItsAxis(String header) throws IOException {
    Path file = write(folder.resolve("plate.csv"), header + "\n", 20, i -> "1,2");

    assertThat(Read.of(file, AT_50_HZ).first(2, Frame::copCm)).containsExactly(2, 1);
  }

  @Test
  void momentsSettleACentreOfPressureThatFitsTwoUnits() throws IOException {
    Path file =
        write(
            folder.resolve("plate.tsv"),
            "Force_Z\tMoment_X\tMoment_Y\tCOP_X\tCOP_Y\n",
            50,
            i -> row("1000\t10\t%.4f\t%.4f\t10", -4 * Math.cos(i), 4 * Math.cos(i)));

    assertThat(Read.of(file, AT_50_HZ).first(2, Frame::copCm))
        .containsExactly(new double[] {0.4, 1}, within(1e-5));
  }

  @Test
  void aBoardsOwnYIsForwardIfItFollowsTheFrontCells() throws IOException {
    Path file =
        write(
            folder.resolve("wii.csv"),
            "TL,TR,BL,BR,COPx (cm),COPy (cm)\n",
            50,
            i -> loads(i) + row(",%.3f,%.3f", Math.sin(i / 3.0), 2 * Math.cos(i / 7.0)));

    assertThat(Read.of(file, AT_50_HZ).first(2, Frame::copCm)).containsExactly(2, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "time,sensor1,sensor2,sensor3,sensor4,a,b,c\n"})
  void unnamedLoadCellsNeedTheirCorners(String header) throws IOException {
    Path file =
        write(
            folder.resolve("wii.txt"),
            header,
            100,
            i -> 10 * i + "," + loads(i) + row(",%.3f,%.3f,80", Math.sin(i), Math.cos(i)));

    assertThatThrownBy(() -> Read.of(file))
        .hasMessageContaining("--columns, such as tl=2,tr=3,bl=4,br=5");
    assertThat(
            Read.of(file, Overrides.NONE.with(Setting.COLUMNS, "tl=2,tr=3,bl=4,br=5"))
                .first(2, Frame::copCm))
        .containsExactly(new double[] {1.19, 0}, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 4_000})
  void aMotionCaptureExportGivesItsRateAndEndsWhereTheMarkersStart(int rows) throws IOException {
    Path file =
        write(
            folder.resolve("trial.csv"),
            "Devices\n1000\n,,Plate - CoP,,\nFrame,Sub Frame,Cx,Cy,Cz\n,,mm,mm,mm\n",
            rows,
            i -> row("%d,%d,20,10,0", 1 + i / 10, i % 10));
    Files.writeString(
        file,
        "\nTrajectories\n100\n,,LASI,,\nFrame,Sub Frame,X,Y,Z\n,,mm,mm,mm\n"
            + "1,0,100,200,900\n".repeat(60),
        StandardOpenOption.APPEND);

    Read read = Read.of(file);

    assertThat(read.timesUs()).containsExactly(Frame.evenTimesUs(0, 1000, rows));
    assertThat(read.values(Frame::copCm)).containsOnly(2, 1);
    assertThat(read.assumptions()).contains("a further table was left out");
  }

  /** 80 kg that sway on a board: front left, front right, back left, back right. */
  private static String loads(int i) {
    double front = 2 * Math.cos(i / 7.0);
    double right = Math.sin(i / 3.0);
    return row(
        "%.3f,%.3f,%.3f,%.3f",
        20 + front - right, 20 + front + right, 20 - front - right, 20 - front + right);
  }
}
