package org.plumbline.simulator;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;
import org.plumbline.domain.RegistryChange;

/**
 * Someone who acts out a script.
 *
 * @param mount how the IMU is worn, at the waist or chest; without axes, +y is up and +z forward
 * @param seed decides their sway, gait and noise, and the tilt and bias of their IMU
 * @param rateHz the rate of the IMU
 * @param emgRateHz the rate of a second device with four EMG channels; 0 for none
 */
public record SimulatedPerson(
    Person person, Mount mount, Script script, long seed, double rateHz, double emgRateHz) {
  private static final Mount BELT = new Mount(Placement.WAIST, Axis.PLUS_Y, Axis.PLUS_Z);

  /** A person of 170 cm on {@code ward-1}, with a belt at 100 Hz. */
  public static SimulatedPerson of(String id, Script script, long seed) {
    Person person = new Person(id, "ward-1", "", 170.0, null, null, false, false, Limits.DEFAULT);
    return new SimulatedPerson(person, BELT, script, seed, 100, 0);
  }

  public SimulatedPerson withPerson(Person other) {
    return new SimulatedPerson(other, mount, script, seed, rateHz, emgRateHz);
  }

  public SimulatedPerson withMount(Mount other) {
    return new SimulatedPerson(person, other, script, seed, rateHz, emgRateHz);
  }

  public SimulatedPerson withRateHz(double other) {
    return new SimulatedPerson(person, mount, script, seed, other, emgRateHz);
  }

  public SimulatedPerson withEmgRateHz(double other) {
    return new SimulatedPerson(person, mount, script, seed, rateHz, other);
  }

  /** The IMU, whose id is the person's with {@code -imu} after it. */
  public Device imu() {
    return new Device(person.id() + "-imu", person.id(), mount);
  }

  /** The EMG device, if there is one, has {@code -emg} after the person's id. */
  public Device emg() {
    return new Device(person.id() + "-emg", person.id(), mount);
  }

  public List<Device> devices() {
    return emgRateHz > 0 ? List.of(imu(), emg()) : List.of(imu());
  }

  /** What admits the person and registers their devices. */
  public List<RegistryChange> registration() {
    List<RegistryChange> changes = new ArrayList<>();
    changes.add(new RegistryChange.PutPerson(person));
    devices().forEach(device -> changes.add(new RegistryChange.PutDevice(device)));
    return changes;
  }

  /** Switches the devices on, with the first sample at {@code startMs} on their clocks. */
  public Feed start(long startMs) {
    double leverM = person.apLeverCm(mount.placement()) / 100;
    List<Sensor> sensors = new ArrayList<>();
    sensors.add(new ImuSensor(imu(), script, leverM, 1000 * startMs, rateHz, seed));
    if (emgRateHz > 0) {
      sensors.add(new EmgSensor(emg(), script, leverM, 1000 * startMs, emgRateHz, seed));
    }
    return new Feed(sensors);
  }

  /** One whole round of the script, in frames of {@code frameMs}, in the order they are sent. */
  public List<Frame> frames(long startMs, long frameMs) {
    List<Frame> frames = new ArrayList<>();
    Feed feed = start(startMs);
    while (feed.elapsedMs() < 1000 * script.seconds()) {
      frames.addAll(feed.next(frameMs));
    }
    return frames;
  }
}
