package org.plumbline.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Device;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange.PutDevice;
import org.plumbline.domain.RegistryChange.PutPerson;
import org.plumbline.domain.RegistryChange.RemovePerson;
import org.plumbline.testing.TestKafka;

class RegistryStoreIT {
  @Test
  void theLatestEntryOfEachPersonAndDeviceOutlivesARestart() throws IOException {
    PutPerson stays = new PutPerson(Person.unregistered("b"));
    PutDevice handedOver = new PutDevice(new Device("a", "b", Mount.UNKNOWN));
    try (TestKafka kafka = new TestKafka()) {
      kafka.publisher().send(Topic.REGISTRY, "person/x", "rubbish".getBytes(UTF_8));
      RegistryStore.put(
          kafka.publisher(),
          List.of(
              new PutPerson(Person.unregistered("a")),
              stays,
              new PutDevice(new Device("a", "a", Mount.UNKNOWN)),
              handedOver,
              new RemovePerson("a")));

      kafka.restart(() -> {});

      assertThat(RegistryStore.readAll(kafka.settings())).containsExactly(stays, handedOver);
    }
  }
}
