package org.plumbline.state;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries state to bytes or back. While saving, each {@code keep} writes its argument and returns
 * it; while restoring, it returns the stored value.
 */
public final class StateIo {
  /** The layout written today. Raise it when a field is added, and read that field by version. */
  public static final int VERSION = 1;

  /** Room for one person with one sensor. */
  private static final int USUAL_BYTES = 14_000;

  private final boolean restoring;
  private final int version;
  private ByteBuffer bytes;

  private StateIo(boolean restoring, int version, ByteBuffer bytes) {
    this.restoring = restoring;
    this.version = version;
    this.bytes = bytes;
  }

  /** The state as bytes, led by their version. */
  public static byte[] save(Stateful state) {
    StateIo io = new StateIo(false, VERSION, ByteBuffer.allocate(USUAL_BYTES));
    io.keep(VERSION);
    state.persist(io);
    return Arrays.copyOf(io.bytes.array(), io.bytes.position());
  }

  /** Fills a newly built {@code state} from what {@link #save} gave, and returns it. */
  public static <T extends Stateful> T restore(byte[] saved, T state) {
    ByteBuffer bytes = ByteBuffer.wrap(saved);
    int version = bytes.getInt();
    if (version < 1 || version > VERSION) {
      throw new IllegalStateException(
          "state has format " + version + " and this release reads up to " + VERSION);
    }
    state.persist(new StateIo(true, version, bytes));
    return state;
  }

  public boolean restoring() {
    return restoring;
  }

  public int version() {
    return version;
  }

  public boolean keep(boolean value) {
    if (restoring) {
      return bytes.get() != 0;
    }
    room(1).put((byte) (value ? 1 : 0));
    return value;
  }

  public int keep(int value) {
    if (restoring) {
      return bytes.getInt();
    }
    room(Integer.BYTES).putInt(value);
    return value;
  }

  public long keep(long value) {
    if (restoring) {
      return bytes.getLong();
    }
    room(Long.BYTES).putLong(value);
    return value;
  }

  public double keep(double value) {
    return Double.longBitsToDouble(keep(Double.doubleToRawLongBits(value)));
  }

  public String keep(String value) {
    byte[] utf8 = keep(value.getBytes(StandardCharsets.UTF_8));
    return restoring ? new String(utf8, StandardCharsets.UTF_8) : value;
  }

  /** Constants are kept by name, so that an enum can grow. */
  public <E extends Enum<E>> E keep(E value) {
    return Enum.valueOf(value.getDeclaringClass(), keep(value.name()));
  }

  /** An array is restored in place when the stored length is its own, else into a new one. */
  public byte[] keep(byte[] values) {
    int length = keep(values.length);
    if (!restoring) {
      room(length).put(values);
      return values;
    }
    byte[] target = length == values.length ? values : new byte[length];
    bytes.get(target);
    return target;
  }

  public int[] keep(int[] values) {
    int length = keep(values.length);
    int[] target = length == values.length ? values : new int[length];
    var view = block(length * Integer.BYTES).asIntBuffer();
    if (restoring) {
      view.get(target);
    } else {
      view.put(target);
    }
    return target;
  }

  public long[] keep(long[] values) {
    int length = keep(values.length);
    long[] target = length == values.length ? values : new long[length];
    var view = block(length * Long.BYTES).asLongBuffer();
    if (restoring) {
      view.get(target);
    } else {
      view.put(target);
    }
    return target;
  }

  public float[] keep(float[] values) {
    int length = keep(values.length);
    float[] target = length == values.length ? values : new float[length];
    var view = block(length * Float.BYTES).asFloatBuffer();
    if (restoring) {
      view.get(target);
    } else {
      view.put(target);
    }
    return target;
  }

  public double[] keep(double[] values) {
    int length = keep(values.length);
    double[] target = length == values.length ? values : new double[length];
    var view = block(length * Double.BYTES).asDoubleBuffer();
    if (restoring) {
      view.get(target);
    } else {
      view.put(target);
    }
    return target;
  }

  /** A part that may be absent; {@code blank} builds the one to restore into. */
  public <T extends Stateful> @Nullable T keepOptional(@Nullable T part, Supplier<T> blank) {
    if (!keep(part != null)) {
      return null;
    }
    T target = part == null || restoring ? blank.get() : part;
    target.persist(this);
    return target;
  }

  /** A list, restored in place; {@code each} passes one item through and returns it. */
  public <T> void keepAll(List<T> items, Supplier<T> blank, BiFunction<T, StateIo, T> each) {
    int size = keep(items.size());
    if (restoring) {
      items.clear();
    }
    for (int i = 0; i < size; i++) {
      T item = each.apply(restoring ? blank.get() : items.get(i), this);
      if (restoring) {
        items.add(item);
      }
    }
  }

  /** A list of parts, restored in place. */
  public <T extends Stateful> void keepAll(List<T> parts, Supplier<T> blank) {
    keepAll(
        parts,
        blank,
        (part, io) -> {
          part.persist(io);
          return part;
        });
  }

  private ByteBuffer block(int size) {
    ByteBuffer buffer = restoring ? bytes : room(size);
    ByteBuffer block = buffer.slice(buffer.position(), size);
    buffer.position(buffer.position() + size);
    return block;
  }

  private ByteBuffer room(int size) {
    if (bytes.remaining() < size) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + size).put(bytes.flip());
    }
    return bytes;
  }
}
