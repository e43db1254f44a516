package org.plumbline.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.recording.Read.row;
import static org.plumbline.recording.Read.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.domain.Frame;

/** Small files of our own, written after the forms that devices and apps use. */
class DeviceFormsTest {
  private static final Overrides AT_50_HZ = Overrides.NONE.with(Setting.RATE, 50);

  @TempDir private Path folder;

  /** In a row, @ marks what is filled in: seconds, ms, count, and each signal in either unit. */
  record Form(String name, boolean gyro, String above, String row) {
    String row(int i) {
      double wobble = 0.02 * Math.sin(i);
      double[] g = {0.1 + wobble, 0.98 - wobble, -0.17 + wobble};
      double[] rads = {0.02 + wobble, -0.01 - wobble, wobble};
      String text =
          row.replace("@s", Read.row("%06.3f", i * 0.02))
              .replace("@ms", Read.row("%05d", i * 20))
              .replace("@n", "" + i);
      for (int axis = 0; axis < 3; axis++) {
        text =
            text.replace("@g" + axis, Read.row("%.5f", g[axis]))
                .replace("@k" + axis, Read.row("%.2f", 1000 * g[axis]))
                .replace("@a" + axis, Read.row("%.5f", 9.80665 * g[axis]))
                .replace("@r" + axis, Read.row("%.5f", rads[axis]))
                .replace("@d" + axis, Read.row("%.5f", Math.toDegrees(rads[axis])));
      }
      return text;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Form> products() {
    return Stream.of(
        new Form(
            "ActiGraph",
            false,
            "--- Data File Created By ActiGraph GT3X+ date format M/d/yyyy at 50 Hz  "
                + "Filter Normal ---\nSerial Number: X1\nStart Time 09:00:00\nCurrent "
                + "Memory Address: 0\n-----\nAccelerometer X,Accelerometer Y,Accelerometer "
                + "Z\n",
            "@g0,@g1,@g2"),
        new Form(
            "GENEActiv",
            false,
            "Device Type,GENEActiv\nMeasurement Frequency,50.0 Hz\n\nSensor type,"
                + "MEMS accelerometer x-axis\nRange,-8 to 8\nResolution,0.0039\nUnits,g\n",
            "2024-03-01 10:00:@s,@g0,@g1,@g2,@n,0,24.5"),
        new Form(
            "Physics Toolbox",
            true,
            "time,gFx,gFy,gFz,ax,ay,az,wx,wy,wz,Bx,By,Bz\n",
            "@s,@g0,@g1,@g2,@r0,@r1,@r2,@r0,@r1,@r2,20.1,-3.3,40.2"),
        new Form(
            "SensorLog",
            true,
            "loggingTime(txt),loggingSample(N),accelerometerTimestamp_sinceReboot(s),"
                + "accelerometerAccelerationX(G),accelerometerAccelerationY(G),"
                + "accelerometerAccelerationZ(G),gyroTimestamp_sinceReboot(s),"
                + "gyroRotationX(rad/s),gyroRotationY(rad/s),gyroRotationZ(rad/s)\n",
            "2024-03-01 10:00:@s +0100,@n,81@s,@g0,@g1,@g2,81@s,@r0,@r1,@r2"),
        new Form(
            "Core Motion",
            true,
            "sampling rate: 50\n,gravity.x,gravity.y,gravity.z,rotationRate.x,"
                + "rotationRate.y,rotationRate.z,userAcceleration.x,userAcceleration.y,"
                + "userAcceleration.z\n",
            "@n,@g0,0.9,@g2,@r0,@r1,@r2,0,0.08,0"),
        new Form(
            "x-IMU3",
            true,
            "Timestamp (us),Gyroscope X (deg/s),Gyroscope Y (deg/s),Gyroscope Z "
                + "(deg/s),Accelerometer X (g),Accelerometer Y (g),Accelerometer Z (g)\n",
            "7@ms000,@d0,@d1,@d2,@g0,@g1,@g2"),
        new Form(
            "titles in three rows",
            true,
            "Time,Accelerometer,,,Gyroscope,,,Magnetometer,,\n,X,Y,Z,X,Y,Z,X,Y,Z\nus,"
                + "m/s^2,m/s^2,m/s^2,rad/s,rad/s,rad/s,uT,uT,uT\n",
            "17000000@ms000,@a0,@a1,@a2,@r0,@r1,@r2,20,3,40"),
        new Form(
            "Noraxon",
            false,
            "type;frequency;count\nrecord;50;100\n\ntime;\"Pelvis Accel Sensor X,"
                + "mG\";\"Pelvis Accel Sensor Y,mG\";\"Pelvis Accel Sensor Z,mG\"\n",
            "@s;@k0;@k1;@k2"),
        new Form(
            "WitMotion",
            true,
            "time\tDeviceName\tAccX(g)\tAccY(g)\tAccZ(g)\tAsX(°/s)\tAsY(°/s)\t"
                + "AsZ(°/s)\tAngleX(°)\tAngleY(°)\tAngleZ(°)\n",
            "2024-3-1 10:0:@s\tWT901(d1:2f)\t@g0\t@g1\t@g2\t@d0\t@d1\t@d2\t80\t5\t10"));
  }

  static Stream<Form> homeMade() {
    return Stream.of(
        new Form(
            "ROS",
            true,
            "%time,field.angular_velocity.x,field.angular_velocity.y,"
                + "field.angular_velocity.z,field.linear_acceleration.x,"
                + "field.linear_acceleration.y,field.linear_acceleration.z\n",
            "17000000@ms000000,@r0,@r1,@r2,@a0,@a1,@a2"),
        new Form(
            "counts beside calibrated values",
            false,
            "Timestamp,Accel X,Accel X,Accel Y,Accel Y,Accel Z,Accel Z\n"
                + "mSecs,No unit,m/(sec^2),No unit,m/(sec^2),No unit,m/(sec^2)\n",
            "@ms,2130,@a0,2860,@a1,1900,@a2"),
        new Form("no header", true, "", "1@ms @a0 @a1 @a2 @d0 @d1 @d2"),
        new Form(
            "spaces in titles",
            false,
            "Time (s) Acc X (g) Acc Y (g) Acc Z (g)\n",
            "@s @g0 @g1 @g2"),
        new Form(
            "date and time apart", false, "Date;Time;x;y;z\n", "01/02/2024;10:00:@s;@a0;@a1;@a2"),
        new Form(
            "serial monitor",
            true,
            "MPU6050 found!\n",
            "10:00:@s -> ax:@g0, ay:@g1, az:@g2, gx:@d0, gy:@d1, gz:@d2"),
        new Form("JSON lines", false, "", "{\"millis\":1@ms,\"ax\":@a0,\"ay\":@a1,\"az\":@a2}"),
        new Form(
            "a row a sensor",
            true,
            "timestamp,sensor,x,y,z\n",
            "@s,ACC,@a0,@a1,@a2\n@s,GYRO,@r0,@r1,@r2\n@s,MAG,20.5,3.5,40.5"));
  }

  static Stream<Form> oddHeaders() {
    return Stream.of(
        new Form(
            "one unit for three", false, "#timestamp(ms),x,y,z(m/s^2)\n@DATA\n", "@ms,@a0,@a1,@a2"),
        new Form(
            "a word before the titles",
            false,
            ";Title, logger\n;Headers, time,Ax,Ay,Az\n",
            "@s,@g0,@g1,@g2"),
        new Form(
            "R's row names", false, "\"time\" \"ax\" \"ay\" \"az\"\n", "\"@n\" @s @g0 @g1 @g2"),
        new Form(
            "single quotes",
            false,
            "'Elapsed time','ax','ay','az'\n'hh:mm:ss.mmm','g','g','g'\n",
            "'0:@s',@g0,@g1,@g2"),
        new Form(
            "LabVIEW", false, "X_Value\tVoltage_0\tVoltage_1\tVoltage_2\n", "@s\t@g0\t@g1\t@g2"),
        new Form(
            "the body's axes",
            true,
            "time,acc_v,acc_ml,acc_ap,yaw (rad/s),pitch (rad/s),roll (rad/s)\n",
            "@s,@g0,@g1,@g2,@r0,@r1,@r2"),
        new Form(
            "units in words",
            false,
            "time,x_acceleration_meters_per_second_squared,y_acceleration_meters_per_second_squared,"
                + "z_acceleration_meters_per_second_squared\n",
            "@s,@a0,@a1,@a2"),
        new Form(
            "an unknown unit",
            true,
            "time,ax,ay,az,gx (u/s),gy (u/s),gz (u/s)\n",
            "@s,@g0,@g1,@g2,@r0,@r1,@r2"),
        new Form("pandas durations", false, "time,ax,ay,az\n", "0 days 00:00:@s,@g0,@g1,@g2"),
        new Form(
            "a blank among spaced units",
            true,
            "time ax ay label gx gy gz az\ns g g  rad/s rad/s rad/s g\n",
            "@s @g0 @g1 STAB @r0 @r1 @r2 @g2"));
  }

  @ParameterizedTest
  @MethodSource({"products", "homeMade", "oddHeaders"})
  void readsTheSameMotionFromEveryForm(Form form) throws IOException {
    Read read = Read.of(write(folder.resolve("log.txt"), form.above, 100, form::row));

    assertThat(read.timesUs())
        .as(read.assumptions())
        .containsExactly(Frame.evenTimesUs(0, 50, 100));
    assertThat(read.first(3, Frame::accMs2))
        .containsExactly(new double[] {0.9807, 9.6105, -1.6671}, within(1e-3));
    assertThat(read.first(3, Frame::gyroRads))
        .containsExactly(form.gyro ? new double[] {0.02, -0.01, 0} : new double[3], within(1e-5));
  }

  @Test
  void rawCountsNeedTheirScale() throws IOException {
    Path file =
        write(
            folder.resolve("mpu.csv"),
            "ms,AcX,AcY,AcZ,GyX,GyY,GyZ\n",
            50,
            i -> i * 10 + ",0,0,16384,131,0,0");
    Overrides acc = Overrides.NONE.with(Setting.ACC_UNIT, "1/16384g");

    assertThatThrownBy(() -> Read.of(file)).hasMessageContaining("--acc-unit, such as 1/16384g");
    assertThatThrownBy(() -> Read.of(file, acc)).hasMessageContaining("--gyro-unit");
    Read read = Read.of(file, acc.with(Setting.GYRO_UNIT, "131 LSB/deg/s"));
    assertThat(read.values(Frame::accMs2)[2]).isCloseTo(9.80665, within(1e-5));
    assertThat(read.values(Frame::gyroRads)[0]).isCloseTo(0.0174533, within(1e-6));
  }

  @Test
  void accelerationWithoutGravityIsRefused() throws IOException {
    Path file =
        write(
            folder.resolve("a.csv"),
            "t,ax (m/s2),ay,az\n",
            200,
            i -> row("%.2f,%.3f,0.01,0.02", i / 100.0, Math.sin(i)));

    assertThatThrownBy(() -> Read.of(file)).hasMessageContaining("gravity is missing");
  }

  @Test
  void emgAndASlowerImuInOneFileAreTwoDevices() throws IOException {
    Path file =
        write(
            folder.resolve("p1.csv"),
            "time_s,emg_left (µV),ax_g,ay_g,az_g\n",
            1000,
            i -> row("%.3f,250,%s", i / 1000.0, i % 10 == 0 ? "0,1,0" : ",,"));

    Read read = Read.of(file);

    assertThat(read.frames()).map(Frame::device).containsOnly("p1-imu", "p1-emg");
    assertThat(read.frames()).map(Frame::firstUs).isSorted();
    assertThat(read.values(Frame::accMs2)).hasSize(300);
    assertThat(read.values(Frame::emgMv)).hasSize(1000).containsOnly(0.25);
    assertThat(read.assumptions()).isEmpty();
  }

  @Test
  void columnsWithTheirOwnRatesMayEndOnDifferentRows() throws IOException {
    String above = "ACC X (G),ACC Y (G),ACC Z (G),EMG 1 (mV)\n100 Hz,100 Hz,100 Hz,2000 Hz\n";

    Read read =
        Read.of(
            write(folder.resolve("p1.csv"), above, 4000, i -> (i < 200 ? "0,1,0" : ",,") + ",0.5"));

    assertThat(read.values(Frame::accMs2)).hasSize(600);
    assertThat(read.values(Frame::emgMv)).hasSize(4000);
    assertThat(read.assumptions()).doesNotContain("left out");
  }

  @Test
  void aGyroscopeInAFileOfItsOwnIsReadOffAtTheAccelerometersTimes() throws IOException {
    write(
        folder.resolve("Accelerometer.csv"),
        "t (ms),x,y,z\n",
        50,
        i -> 1010 + i * 20 + ",0.1,9.8,0.1");
    write(
        folder.resolve("Gyroscope.csv"),
        "t (ms),x (rad/s),y,z\n",
        40,
        i -> 1000 + i * 40 + "," + i * 0.5 + ",0,0");

    assertThat(Read.of(folder).first(6, Frame::gyroRads)).containsExactly(0.125, 0, 0, 0.375, 0, 0);
  }

  @Test
  void columnsNamedByTheUserBeatTheHeader() throws IOException {
    Path file =
        write(folder.resolve("a.csv"), "time_s,ax_g,ay_g,az_g\n", 20, i -> i / 10.0 + ",1,0,0");

    Read read = Read.of(file, Overrides.NONE.with(Setting.COLUMNS, "az=ax_g,ay=3,ax=4"));

    assertThat(read.first(3, Frame::accMs2))
        .containsExactly(new double[] {0, 0, 9.80665}, within(1e-5));
  }
}
