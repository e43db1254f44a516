package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;
import org.plumbline.recording.CsvOut;

/** The registry as CSV: a row for each device, and one for each person who has none. */
final class RegistryTable {
  private static final List<String> PERSON =
      List.of(
          ("subject,ward,bed,height_cm,h1_cm,h2_cm,wheelchair,needs_help,envelope_deg,unstable_deg,"
                  + "forward_deg,back_deg,side_deg,hard_deg,excessive_seconds")
              .split(","));
  private static final List<String> DEVICE = List.of("device", "placement", "up", "forward");

  private RegistryTable() {}

  static void write(List<RegistryChange> registry, PrintWriter out) {
    Map<String, Person> people = new TreeMap<>();
    Map<String, List<Device>> worn = new TreeMap<>();
    for (RegistryChange change : registry) {
      if (change instanceof RegistryChange.PutPerson put) {
        people.put(put.person().id(), put.person());
        worn.computeIfAbsent(put.person().id(), id -> new ArrayList<>());
      } else if (change instanceof RegistryChange.PutDevice put) {
        worn.computeIfAbsent(put.device().subject(), id -> new ArrayList<>()).add(put.device());
      }
    }
    CsvOut csv = new CsvOut(out, joined(PERSON, DEVICE));
    worn.forEach(
        (subject, devices) -> {
          List<?> person = cells(people.get(subject));
          if (devices.isEmpty()) {
            csv.row(joined(person, Collections.nCopies(DEVICE.size(), "")));
          }
          devices.forEach(device -> csv.row(joined(person, cells(device))));
        });
    csv.close();
  }

  private static List<?> cells(@Nullable Person person) {
    if (person == null) {
      return Collections.nCopies(PERSON.size(), "");
    }
    Limits limits = person.limits();
    return Arrays.asList(
        person.id(),
        person.ward(),
        person.bed(),
        person.heightCm(),
        person.h1Cm(),
        person.h2Cm(),
        person.wheelchair(),
        person.needsHelp(),
        limits.envelopeDeg(),
        limits.unstableDeg(),
        limits.forwardDeg(),
        limits.backDeg(),
        limits.sideDeg(),
        limits.hardDeg(),
        limits.excessiveSeconds());
  }

  private static List<?> cells(Device device) {
    Mount mount = device.mount();
    return Arrays.asList(device.id(), Labels.of(mount.placement()), mount.up(), mount.forward());
  }

  private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
