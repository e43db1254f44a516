package org.plumbline.wire;

import java.util.List;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Labels;
import org.plumbline.wire.proto.SampleFrame;

/** The lists of samples that a frame may hold. */
enum Signal {
  ACC_MS2(SampleFrame.ACC_MS2_FIELD_NUMBER, 3, 1),
  ACC_G(SampleFrame.ACC_G_FIELD_NUMBER, 3, Frame.GRAVITY_MS2),
  GYRO_RADS(SampleFrame.GYRO_RADS_FIELD_NUMBER, 3, 1),
  GYRO_DPS(SampleFrame.GYRO_DPS_FIELD_NUMBER, 3, Math.PI / 180),
  COP_CM(SampleFrame.COP_CM_FIELD_NUMBER, 2, 1),
  SWAY_CM(SampleFrame.SWAY_CM_FIELD_NUMBER, 2, 1),
  EMG_MV(SampleFrame.EMG_MV_FIELD_NUMBER, 0, 1);

  static final List<Signal> ALL = List.of(values());

  final String label = Labels.of(this);
  final int fieldNumber;

  /** Values in one sample; 0 where the device chooses. */
  final int width;

  final double toStandardUnit;

  Signal(int fieldNumber, int width, double toStandardUnit) {
    this.fieldNumber = fieldNumber;
    this.width = width;
    this.toStandardUnit = toStandardUnit;
  }

  /** The values to write under this name. We write standard units only. */
  float[] of(Frame frame) {
    return switch (this) {
      case ACC_MS2 -> frame.accMs2();
      case GYRO_RADS -> frame.gyroRads();
      case COP_CM -> frame.copCm();
      case SWAY_CM -> frame.swayCm();
      case EMG_MV -> frame.emgMv();
      case ACC_G, GYRO_DPS -> FrameDraft.NO_VALUES;
    };
  }
}
