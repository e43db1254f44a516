package org.plumbline.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;
import org.plumbline.wire.proto.SampleFrame;

class FramesTest {
  private static final byte[] KEY = "d".getBytes(UTF_8);

  private static byte[] json(String text) {
    return text.replace('\'', '"').getBytes(UTF_8);
  }

  private static Frame read(String text) throws WireException {
    return Frames.decode(KEY, json(text));
  }

  private static WireException refusal(byte[] key, byte[] bytes) {
    return catchThrowableOfType(WireException.class, () -> Frames.decode(key, bytes));
  }

  @Test
  void readsThePublishedExample() throws WireException {
    Frame frame =
        Frames.decode(
            null,
            json(
                """
                {'device': 'belt-07', 't0_ms': 1797760800000, 'rate_hz': 100,
                 'acc_ms2': [[0.02, 9.79, 0.41], [0.03, 9.80, 0.40]],
                 'gyro_rads': [[0, 0.01, 0], [0, 0.01, 0]]}"""));

    assertThat(frame.device()).isEqualTo("belt-07");
    assertThat(frame.timesUs()).containsExactly(1797760800000000L, 1797760800010000L);
    assertThat(frame.accMs2()).containsExactly(0.02f, 9.79f, 0.41f, 0.03f, 9.80f, 0.40f);
    assertThat(frame.gyroRads()).containsExactly(0, 0.01f, 0, 0, 0.01f, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'t0_ms':5,'acc_ms2':[1,2,3]}",
        "{'t0_ms':5,'acc_ms2':[[1,2,3]],'rate_hz':50}",
        "\uFEFF \n{'acc_ms2':[[1,2e0,3.0]],'t0_ms':5.0,'device':'d'}\n",
        "\n{'t0_ms':4,'dt_ms':[1],'acc_ms2':[1,2,3],'gyro_rads':null,'emg_mv':[],'end':false}",
        "{'battery':{'acc_ms2':[[9]]},'t0_ms':5,'tags':[1,[2]],'acc_ms2':[1,2,3]}"
      })
  void oneSampleMayBeWrittenInManyWays(String text) throws WireException {
    assertThat(read(text))
        .usingRecursiveComparison()
        .isEqualTo(Frame.of("d", new long[] {5000}).withAcc(new float[] {1, 2, 3}));
  }

  @Test
  void gAndDegreesBecomeStandardUnits() throws WireException {
    Frame frame = read("{'t0_ms':0,'acc_g':[0,1,-2],'gyro_dps':[180,0,0]}");

    assertThat(frame.accMs2()).containsExactly(new float[] {0, 9.80665f, -19.6133f}, within(1e-5f));
    assertThat(frame.gyroRads()[0]).isCloseTo(3.14159f, within(1e-5f));
  }

  @Test
  void offsetsCountFromTheStart() throws WireException {
    assertThat(read("{'t0_ms':100,'dt_ms':[0,9.5,21],'cop_cm':[[1,2],[3,4],[5,6]]}").timesUs())
        .containsExactly(100_000, 109_500, 121_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'emg_mv':[1,2,3,4]                              | 1 | 1 2 3 4
          'emg_mv':[[1,2],[3,4]]                          | 2 | 1 2
          'emg_mv':[1,2,3,4],'emg_channels':['l','r']     | 2 | l r
          'emg_mv':[1,2,3,4],'dt_ms':[0,1,2,3]            | 4 | 1
          'emg_mv':[1,2,3,4],'acc_g':[[0,1,0],[0,1,0]]    | 2 | 1 2
          """)
  void emgChannelsAreNamedOrNumbered(String fields, int samples, String names)
      throws WireException {
    Frame frame = read("{'t0_ms':0,'rate_hz':2048," + fields + "}");

    assertThat(frame.size()).isEqualTo(samples);
    assertThat(frame.emgChannels()).containsExactly(names.split(" "));
  }

  @Test
  void anEndNeedsNoSamplesAndNoTime() throws WireException {
    Frame frame = read("{'device':'d','end':true}");

    assertThat(frame.end()).isTrue();
    assertThat(frame.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hello                                                    | MALFORMED  | neither
          {'t0_ms':0,'acc_ms2':[[1,2,3]                            | MALFORMED  | not valid JSON
          {'t0_ms':0,'acc_ms2':[1,2,3]}{}                          | MALFORMED  | nothing after
          {'t0_ms':0}                                              | MALFORMED  | no samples
          {'acc_ms2':[1,2,3]}                                      | MALFORMED  | no t0_ms
          {'t0_ms':'noon','acc_ms2':[1,2,3]}                       | MALFORMED  | t0_ms must be
          {'device':'e','t0_ms':0,'acc_ms2':[1,2,3]}               | MALFORMED  | the key is not
          {'t0_ms':0,'acc_ms2':[[1,2,3],[1,2,3]]}                  | MALFORMED  | rate_hz or dt_ms
          {'t0_ms':0,'rate_hz':9,'acc_ms2':[[1,2],[1,2,3,4]]}      | MALFORMED  | 3 values
          {'t0_ms':0,'rate_hz':9,'acc_g':[1,2,3],'cop_cm':[1,2,3,4]} | MALFORMED | 2 samples
          {'t0_ms':0,'acc_g':[1,2,3],'acc_ms2':[1,2,3]}            | MALFORMED  | not both
          {'t0_ms':0,'dt_ms':[5,4],'cop_cm':[1,2,3,4]}             | MALFORMED  | must rise
          {'t0_ms':0,'dt_ms':[9,9,9],'cop_cm':[1,2,3,4,5,6]}       | MALFORMED  | must rise
          {'t0_ms':0,'emg_mv':[[1,2]],'emg_channels':['a']}        | MALFORMED  | 1 names
          {'t0_ms':0,'emg_mv':[1,2],'emg_channels':['a','a']}      | MALFORMED  | different name
          {'t0_ms':0,'acc_ms2':[1,NaN,3]}                          | NOT_FINITE | acc_ms2
          {'t0_ms':0,'acc_ms2':[1,null,3]}                         | NOT_FINITE | acc_ms2
          {'t0_ms':0,'acc_ms2':[1,'-Infinity',3]}                  | NOT_FINITE | acc_ms2
          {'t0_ms':0,'acc_ms2':[1,1e999,3]}                        | NOT_FINITE | acc_ms2
          {'t0_ms':0,'acc_ms2':[1,1e30,3]}                         | OVER_LIMIT | acc_ms2
          {'t0_ms':1797760800000000,'acc_ms2':[1,2,3]}             | OVER_LIMIT | t0_ms
          {'t0_ms':0,'rate_hz':1e6,'acc_ms2':[1,2,3]}              | OVER_LIMIT | rate_hz
          {'t0_ms':0,'rate_hz':-5,'acc_ms2':[1,2,3]}               | OVER_LIMIT | rate_hz
          """)
  void badJsonIsRefusedWithItsReason(String text, Reject.Reason reason, String detail) {
    Reject reject = refusal(KEY, json(text)).toReject(7);

    assertThat(reject.device()).isEqualTo("d");
    assertThat(reject.reason()).isEqualTo(reason);
    assertThat(reject.detail()).contains(detail);
  }

  @Test
  void eachLimitOfSizeIsHeld() {
    SampleFrame small = SampleFrame.newBuilder().setDevice("d").setT0Ms(0).setRateHz(100).build();
    List<SampleFrame.Builder> tooLarge =
        List.of(
            small.toBuilder().addAllCopCm(Collections.nCopies(2 * Frames.MAX_SAMPLES + 2, 0f)),
            small.toBuilder().addAllCopCm(Collections.nCopies(Frames.MAX_BYTES / 4, 0f)),
            small.toBuilder().addAllEmgMv(Collections.nCopies(Frames.MAX_EMG_CHANNELS + 1, 0f)),
            small.toBuilder().setRateHz(1).addAllCopCm(Collections.nCopies(2 * 602, 0f)),
            small.toBuilder().setDevice("x".repeat(Frames.MAX_ID_CHARS + 1)).setEnd(true));

    assertThat(tooLarge)
        .extracting(frame -> refusal(null, frame.build().toByteArray()).reason())
        .containsOnly(Reject.Reason.OVER_LIMIT);
  }

  @Test
  void aFrameNeedsAnIdAndSomeBytes() {
    assertThat(refusal(null, json("{'end':true}"))).hasMessageContaining("no device id");
    assertThat(refusal(null, json("{'device':'\\ud800','end':true}")))
        .hasMessageContaining("Unicode");
    assertThat(refusal(KEY, null)).hasMessageContaining("empty");
  }

  /** Protobuf starts with a newline and the id's length: 123 is a brace, and 32 is a space. */
  @ParameterizedTest
  @ValueSource(ints = {9, 10, 13, 32, 123})
  void protobufThatOpensLikeJsonIsStillRead(int idLength) throws WireException {
    String id = "{" + "x".repeat(idLength - 1);
    byte[] bytes = SampleFrame.newBuilder().setDevice(id).setEnd(true).build().toByteArray();

    assertThat(Frames.decode(null, bytes).device()).isEqualTo(id);
  }

  @Test
  void protobufListsMayComeInPieces() throws WireException {
    SampleFrame.Builder piece = SampleFrame.newBuilder().setT0Ms(0).setRateHz(10);
    byte[] bytes =
        piece
            .addCopCm(1)
            .addCopCm(2)
            .build()
            .toByteString()
            .concat(piece.clearCopCm().addCopCm(3).addCopCm(4).build().toByteString())
            .toByteArray();

    assertThat(Frames.decode(KEY, bytes).copCm()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void generatedCodeReadsWhatWeWrite() throws IOException {
    Frame frame =
        Frame.of("d", new long[] {1_500, 21_500})
            .withAcc(new float[] {1, 2, 3, 4, 5, 6})
            .withEmg(List.of("left"), new float[] {7, 8})
            .withEnd(true);

    assertThat(SampleFrame.parseFrom(Frames.toProtobuf(frame)))
        .isEqualTo(
            SampleFrame.newBuilder()
                .setDevice("d")
                .setT0Ms(1.5)
                .setRateHz(50)
                .addAllAccMs2(List.of(1f, 2f, 3f, 4f, 5f, 6f))
                .addAllEmgMv(List.of(7f, 8f))
                .addEmgChannels("left")
                .setEnd(true)
                .build());
  }
}
