package org.plumbline.board.ward;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.domain.Device;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.RegistryChange.PutDevice;
import org.plumbline.gateway.DeviceToken;

/**
 * Changes to who is where and wears what. Each counts only once the registry topic has it. History
 * and baselines belong to the subject id, so a device that changes hands takes none along.
 */
public final class Admissions {
  private final Census census;
  private final LiveResults live;
  private final Pipeline pipeline;
  private final Consumer<List<RegistryChange>> registry;

  /** {@code registry} returns once the changes are on the topic, and throws if they are not. */
  public Admissions(
      Census census, LiveResults live, Pipeline pipeline, Consumer<List<RegistryChange>> registry) {
    this.census = census;
    this.live = live;
    this.pipeline = pipeline;
    this.registry = registry;
  }

  /** Admits a person, or moves them, or changes what is known of them. */
  public synchronized void put(Person person) {
    boolean moves = !sameBed(census.person(person.id()), person);
    if (moves
        && !person.bed().isEmpty()
        && census.people().stream().anyMatch(other -> sameBed(other, person))) {
      throw new InputException(
          "bed " + person.bed() + " is taken; move or discharge its occupant first");
    }
    publish(List.of(new RegistryChange.PutPerson(person)));
  }

  /** Discharges a person and puts their devices back in the drawer. */
  public synchronized void discharge(String subject) {
    List<RegistryChange> changes = new ArrayList<>();
    for (Device device : census.devicesOf(subject)) {
      changes.add(new PutDevice(new Device(device.id(), "", device.mount(), device.tokenSha256())));
    }
    changes.add(new RegistryChange.RemovePerson(subject));
    publish(changes);
    live.forget(subject);
  }

  /** Registers a device or gives it to someone; to nobody, with an empty subject. */
  public synchronized void give(String deviceId, String subject, Mount mount) {
    if (!subject.isEmpty() && !census.isAdmitted(subject)) {
      throw new InputException("nobody with the id " + subject + " is admitted");
    }
    String token = census.device(deviceId).map(Device::tokenSha256).orElse("");
    publish(List.of(new PutDevice(new Device(deviceId, subject, mount, token))));
    if (!census.isAdmitted(deviceId)) {
      live.forget(deviceId);
    }
  }

  public synchronized void remove(Device device) {
    publish(List.of(new RegistryChange.RemoveDevice(device.id())));
  }

  /** Replaces a device's gateway token. Only its digest is kept, so it cannot be shown again. */
  public synchronized String newToken(Device device) {
    DeviceToken token = DeviceToken.issue();
    Device renewed = new Device(device.id(), device.subject(), device.mount(), token.sha256());
    publish(List.of(new PutDevice(renewed)));
    return token.secret();
  }

  private void publish(List<RegistryChange> changes) {
    // A change built on an outdated census could undo another, or wipe a token.
    Health health = pipeline.health();
    if (health == Health.KAFKA_DOWN || health == Health.BOARD_BEHIND) {
      throw new UncheckedIOException(
          new IOException("the board is not up to date with Kafka; nothing was changed"));
    }
    registry.accept(changes);
    changes.forEach(census::accept);
  }

  private static boolean sameBed(Person a, Person b) {
    return a.ward().equalsIgnoreCase(b.ward()) && a.bed().equalsIgnoreCase(b.bed());
  }
}
