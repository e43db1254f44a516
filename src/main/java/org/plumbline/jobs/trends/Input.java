package org.plumbline.jobs.trends;

import java.util.Optional;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Command;
import org.plumbline.domain.Output;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Result;
import org.plumbline.trends.Observation;
import org.plumbline.trends.PersonTrends;

/** Whatever bears on one person's trends. Each {@code of} is empty for what does not. */
sealed interface Input {
  String subject();

  /** Some of the person's time. */
  record Observed(Observation observation) implements Input {
    @Override
    public String subject() {
      return observation.subject();
    }
  }

  /** A fall or near-fall. */
  record Alerted(Alert alert) implements Input {
    @Override
    public String subject() {
      return alert.subject();
    }
  }

  /** What staff ask of a deterioration alert. */
  record Commanded(Command command) implements Input {
    @Override
    public String subject() {
      return command.subject();
    }
  }

  /** The person has left, or is admitted. */
  record Registered(String subject, boolean discharged) implements Input {}

  static Optional<Input> of(Output output) {
    if (output instanceof Result result) {
      return Observation.of(result).map(Observed::new);
    }
    return output instanceof Alert alert && PersonTrends.heeds(alert)
        ? Optional.of(new Alerted(alert))
        : Optional.empty();
  }

  static Optional<Input> of(Command command) {
    return Optional.of(command).filter(PersonTrends::heeds).map(Commanded::new);
  }

  static Optional<Input> of(RegistryChange change) {
    if (change instanceof RegistryChange.PutPerson admission) {
      return Optional.of(new Registered(admission.person().id(), false));
    }
    return change instanceof RegistryChange.RemovePerson discharge
        ? Optional.of(new Registered(discharge.id(), true))
        : Optional.empty();
  }
}
