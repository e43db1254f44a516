package org.plumbline.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Frame;

class FramesPropertyTest {
  private static final double[] RATES_HZ = {10, 58.8, 100, 1000, 2048};

  private static Frame anyFrame(Random random) {
    int count = 1 + random.nextInt(40);
    long firstUs = random.nextLong(random.nextBoolean() ? 1_000_000 : 3_999_000_000_000_000L);
    long[] times = Frame.evenTimesUs(firstUs, RATES_HZ[random.nextInt(RATES_HZ.length)], count);
    if (random.nextBoolean()) {
      Arrays.setAll(times, i -> times[i] + random.nextInt(400));
    }
    Frame frame = Frame.of("é " + random.nextInt(), times).withEnd(random.nextBoolean());
    return switch (random.nextInt(4)) {
      case 0 -> frame.withAcc(values(3 * count, random)).withGyro(values(3 * count, random));
      case 1 -> frame.withEmg(List.of("l", "r"), values(2 * count, random));
      case 2 -> frame.withCop(values(2 * count, random));
      default -> frame.withSway(values(2 * count, random));
    };
  }

  private static float[] values(int length, Random random) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(-12, 6)));
    }
    return values;
  }

  private static List<float[]> signals(Frame frame) {
    return List.of(frame.accMs2(), frame.gyroRads(), frame.emgMv(), frame.copCm(), frame.swayCm());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void timesAndValuesSurviveBothFormatsExactly(long seed) throws WireException {
    Random random = new Random(seed);
    for (int round = 0; round < 300; round++) {
      Frame sent = anyFrame(random);
      for (byte[] bytes : List.of(Frames.toJson(sent), Frames.toProtobuf(sent))) {
        Frame read = Frames.decode(null, bytes);

        assertThat(read.timesUs()).isEqualTo(sent.timesUs());
        assertThat(signals(read)).containsExactlyElementsOf(signals(sent));
        assertThat(List.of(read.device(), read.emgChannels(), read.end()))
            .isEqualTo(List.of(sent.device(), sent.emgChannels(), sent.end()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void damagedBytesGiveASoundFrameOrARefusal(long seed) {
    Random random = new Random(seed);
    int refused = 0;
    for (int round = 0; round < 10_000; round++) {
      Frame sent = anyFrame(random);
      byte[] bytes = random.nextBoolean() ? Frames.toJson(sent) : Frames.toProtobuf(sent);
      try {
        assertSound(Frames.decode(null, damaged(bytes, random)));
      } catch (WireException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1_000, 9_900);
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    String syntax = "[]{}\",:-.e0\n\\";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      // The start of a frame holds most of its structure.
      int at = random.nextInt(random.nextBoolean() ? Math.min(40, bytes.length) : bytes.length);
      bytes[at] =
          (byte)
              (random.nextBoolean()
                  ? random.nextInt()
                  : syntax.charAt(random.nextInt(syntax.length())));
    }
    return random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 9)) : bytes;
  }

  private static void assertSound(Frame frame) {
    assertThat(frame.device()).isNotBlank();
    assertThat(frame.timesUs()).isSorted();
    int[] widths = {3, 3, frame.emgChannels().size(), 2, 2};
    for (int i = 0; i < widths.length; i++) {
      float[] values = signals(frame).get(i);
      assertThat(values.length).isIn(0, widths[i] * frame.size());
      assertThat(IntStream.range(0, values.length).allMatch(j -> Float.isFinite(values[j])))
          .isTrue();
    }
  }
}
