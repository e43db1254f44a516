package org.plumbline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Output;
import org.plumbline.domain.RegistryChange;
import org.plumbline.kafka.Pulse;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.testing.Release;
import org.plumbline.wire.Frames;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** What any release left on the topics is still read, with every field that it had. */
class StoredRecordsTest {
  private static final String RELEASES = "org.plumbline.formats.Story#releases";
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @MethodSource(RELEASES)
  void framesInBothFormsAndPulsesAreRead(Path release) throws IOException, WireException {
    List<Frame> frames = new ArrayList<>();
    List<StoredRecord> stored = StoredRecord.read(release, Topic.SAMPLES);
    for (StoredRecord each : stored) {
      var record = each.record();
      if (Pulse.of(record.key(), record.value()) == null) {
        frames.add(Frames.decode(record.key(), record.value()));
      }
    }

    assertThat(frames)
        .hasSize(stored.size() - 1)
        .allMatch(frame -> (frame.firstUs() / 1000 - Story.START_MS) % 250 == 0)
        .extracting(Frame::size)
        .containsExactlyInAnyOrder(25, 25, 250);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void everyMessageIsReadAndLosesNoField(Path release) throws IOException, WireException {
    assertThat(read(release)).isNotEmpty();
  }

  @Test
  void thisReleaseHasASampleOfEveryKindOfMessage() throws IOException, WireException {
    List<Object> messages = read(Story.SAMPLES.resolve(Release.version()));

    assertThat(messages.stream().<Class<?>>map(Object::getClass))
        .containsAll(
            Stream.of(Output.class, Command.class, RegistryChange.class)
                .flatMap(StoredRecordsTest::kinds)
                .toList());
  }

  private static List<Object> read(Path release) throws IOException, WireException {
    List<Object> messages = new ArrayList<>();
    for (Topic topic : List.of(Topic.RESULTS, Topic.ALERTS, Topic.CUES, Topic.REJECTS)) {
      for (StoredRecord each : StoredRecord.read(release, topic)) {
        Output output = Messages.decode(each.record().value(), Output.class);
        assertKept(each, Messages.encode(output));
        messages.add(output);
      }
    }
    for (StoredRecord each : StoredRecord.read(release, Topic.COMMANDS)) {
      Command command = Messages.decode(each.record().value(), Command.class);
      assertKept(each, Messages.encode(command));
      messages.add(command);
    }
    for (StoredRecord each : StoredRecord.read(release, Topic.REGISTRY)) {
      RegistryChange change = RegistryStore.decode(each.record());
      if (each.text() != null) {
        assertKept(each, Messages.encode(change));
      }
      messages.add(change);
    }
    return messages;
  }

  private static void assertKept(StoredRecord stored, byte[] writtenAgain) throws IOException {
    assertWithin(JSON.readTree(stored.text()), JSON.readTree(writtenAgain), stored.topic());
  }

  /** A later release may add fields. */
  private static void assertWithin(JsonNode old, JsonNode now, String path) {
    if (old.isObject()) {
      old.forEachEntry((name, field) -> assertWithin(field, now.path(name), path + "/" + name));
    } else {
      assertThat(now.toString()).as(path).isEqualTo(old.toString());
    }
  }

  private static Stream<Class<?>> kinds(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Arrays.stream(type.getPermittedSubclasses()).flatMap(StoredRecordsTest::kinds);
  }
}
