package org.plumbline.domain;

/** One record of the registry. For each person and each device, the latest one holds. */
public sealed interface RegistryChange {
  /** Admits a person, or replaces what is known of them. */
  record PutPerson(Person person) implements RegistryChange {}

  /** Discharges a person: their alerts end and their state is dropped. */
  record RemovePerson(String id) implements RegistryChange {}

  /** Registers a device, or replaces its entry. */
  record PutDevice(Device device) implements RegistryChange {}

  /** Forgets a device. */
  record RemoveDevice(String id) implements RegistryChange {}
}
