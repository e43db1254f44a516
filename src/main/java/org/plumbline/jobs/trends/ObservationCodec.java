package org.plumbline.jobs.trends;

import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Activity;
import org.plumbline.domain.SwayClass;
import org.plumbline.jobs.Codec;
import org.plumbline.trends.Observation;

/** Observations between tasks. They are never in a savepoint, so they carry no version. */
final class ObservationCodec implements Codec<Observation> {
  private static final long serialVersionUID = 1L;
  private static final int ABSENT = -1;

  @Override
  public Class<Observation> type() {
    return Observation.class;
  }

  @Override
  public void write(Observation observation, DataOutputView out) throws IOException {
    StringValue.writeString(observation.subject(), out);
    StringValue.writeString(observation.ward(), out);
    StringValue.writeString(observation.device(), out);
    out.writeLong(observation.startMs());
    out.writeLong(observation.endMs());
    out.writeByte(observation.swayClass() == null ? ABSENT : observation.swayClass().ordinal());
    out.writeByte(observation.activity() == null ? ABSENT : observation.activity().ordinal());
    out.writeByte(observation.measures().length);
    for (double measure : observation.measures()) {
      out.writeDouble(measure);
    }
  }

  @Override
  public Observation read(DataInputView in) throws IOException {
    return new Observation(
        StringValue.readString(in),
        StringValue.readString(in),
        StringValue.readString(in),
        in.readLong(),
        in.readLong(),
        constant(SwayClass.values(), in.readByte()),
        constant(Activity.values(), in.readByte()),
        measures(in));
  }

  private static <E> @Nullable E constant(E[] constants, int ordinal) {
    return ordinal == ABSENT ? null : constants[ordinal];
  }

  private static double[] measures(DataInputView in) throws IOException {
    double[] measures = new double[in.readByte()];
    for (int i = 0; i < measures.length; i++) {
      measures[i] = in.readDouble();
    }
    return measures;
  }
}
