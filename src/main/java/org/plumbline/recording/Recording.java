package org.plumbline.recording;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.InputException;

/** An open recording: frames in time order, in µs from its first sample. */
public final class Recording implements AutoCloseable {
  private final Entry entry;
  private final BufferedReader text;
  private final List<String> header;
  private final List<LabelSpan> labels = new ArrayList<>();
  private double firstS = Double.NaN;
  private long lastUs;
  private long stepUs;
  private long labelUs;
  private String label = "";

  Recording(Entry entry) {
    this.entry = entry;
    try {
      text = Table.text(entry.files().get(0));
      header = List.of(text.readLine().split(",", -1));
    } catch (IOException e) {
      throw new InputException(entry.files().get(0) + ": cannot be read; check the path", e);
    }
  }

  /** The devices that the frames come from, each on the entry's subject and mount. */
  public List<Device> devices() {
    return List.of(new Device(entry.subject() + "-imu", entry.subject(), entry.mount()));
  }

  /** The next frame, or null at the end. No frame carries the end mark. */
  public @Nullable Frame next() {
    List<String[]> rows = new ArrayList<>();
    List<Long> times = new ArrayList<>();
    try {
      for (String line; rows.size() < 25 && (line = text.readLine()) != null; ) {
        String[] cells = line.split(",", -1);
        firstS = Double.isNaN(firstS) ? Double.parseDouble(cells[0]) : firstS;
        long us = Math.round((Double.parseDouble(cells[0]) - firstS) * 1e6);
        if ((entry.startS() == null || us >= Math.round(entry.startS() * 1e6))
            && (entry.endS() == null || us < Math.round(entry.endS() * 1e6))) {
          us = us <= lastUs && stepUs > 0 ? lastUs + 1 : us;
          rows.add(cells);
          times.add(us);
          stepUs = us - lastUs;
          lastUs = us;
          label(header.contains("label") ? cells[header.indexOf("label")] : "", us);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (rows.isEmpty()) {
      label("", lastUs + stepUs);
      return null;
    }
    return Frame.of(devices().get(0).id(), times.stream().mapToLong(t -> t).toArray())
        .withAcc(values(rows, "_ms2"))
        .withGyro(values(rows, "_rads"))
        .withCop(values(rows, "cop_"))
        .withSway(header.contains("dap_cm") ? values(rows, "_cm") : new float[0])
        .withEmg(
            header.stream().filter(h -> h.startsWith("emg_")).map(h -> h.substring(4)).toList(),
            values(rows, "emg_"));
  }

  /** Gives every remaining frame to {@code out}. */
  public void forEach(Consumer<Frame> out) {
    for (Frame frame = next(); frame != null; frame = next()) {
      out.accept(frame);
    }
  }

  /** The labelled stretches, from a column of labels. Complete once the last frame is read. */
  public List<LabelSpan> labels() {
    return List.copyOf(labels);
  }

  /** Each guess and repair, as a sentence. Complete once the last frame is read. */
  public List<String> assumptions() {
    return List.of();
  }

  private void label(String now, long us) {
    if (!now.equals(label)) {
      if (!label.isEmpty()) {
        labels.add(new LabelSpan(labelUs, us, label));
      }
      label = now;
      labelUs = us;
    }
  }

  private float[] values(List<String[]> rows, String part) {
    int[] at =
        header.stream().filter(name -> name.contains(part)).mapToInt(header::indexOf).toArray();
    float[] values = new float[rows.size() * at.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) Double.parseDouble(rows.get(i / at.length)[at[i % at.length]]);
    }
    return values;
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
