package org.plumbline.board.ward;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.domain.Device;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;

/** The board's copy of the registry: who is admitted, and which devices are known. */
public final class Census {
  private final Map<String, Person> people = new ConcurrentHashMap<>();
  private final Map<String, Device> devices = new ConcurrentHashMap<>();

  public void accept(RegistryChange change) {
    if (change instanceof RegistryChange.PutPerson put) {
      people.put(put.person().id(), put.person());
    } else if (change instanceof RegistryChange.RemovePerson remove) {
      people.remove(remove.id());
    } else if (change instanceof RegistryChange.PutDevice put) {
      devices.put(put.device().id(), put.device());
    } else if (change instanceof RegistryChange.RemoveDevice remove) {
      devices.remove(remove.id());
    }
  }

  public boolean isAdmitted(String subject) {
    return people.containsKey(subject);
  }

  /** The admitted person, or else someone on no ward. */
  public Person person(String subject) {
    Person person = people.get(subject);
    return person == null ? Person.unregistered(subject) : person;
  }

  public List<Person> people() {
    return List.copyOf(people.values());
  }

  public Optional<Device> device(String id) {
    return Optional.ofNullable(devices.get(id));
  }

  public List<Device> devices() {
    return devices.values().stream().sorted(Comparator.comparing(Device::id)).toList();
  }

  public List<Device> devicesOf(String subject) {
    return devices().stream().filter(device -> device.subject().equals(subject)).toList();
  }
}
