package org.plumbline.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.board.alarms.Alarm;
import org.plumbline.board.alarms.Patience;
import org.plumbline.board.fixtures.TestClock;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Outbox;
import org.plumbline.board.web.Parts;
import org.plumbline.domain.Alert.Verdict;
import org.plumbline.domain.Command;
import org.plumbline.domain.InputException;

/** Each sample is a dump of what one schema's release wrote. Add to them; never change one. */
class StoredDatabaseTest {
  private static final Path SAMPLES = Path.of("src", "test", "resources", "board");

  @TempDir Path folder;

  @Test
  void allThatSchemaOneStoredIsStillRead() throws IOException {
    run(Files.readString(SAMPLES.resolve("schema-1.sql")));
    try (Database database = Database.open(folder)) {
      Parts parts =
          Parts.join(database, List.of(), changes -> {}, Patience.DEFAULT, new TestClock());
      assertThat(parts.accounts().authenticate("sam", "a sample password")).isPresent();
      assertThat(parts.names().of("p1")).isEqualTo("Zoë Example");
      assertThat(parts.notes().about("p1").get(0).text()).isEqualTo("Walks with a frame.");
      assertThat(parts.pauses().of("p1").orElseThrow().reason()).isEqualTo("Washing");
      assertThat(parts.trials().of("p1").get(0).descriptors())
          .containsEntry("mean_velocity_cms", 1.25);
      assertThat(parts.trials().running("p1")).isPresent();
      Alarm fall = parts.alarms().shown().get(0);
      assertThat(fall.answer())
          .isEqualTo(new Alarm.Answer(TestClock.START_MS, "Sam", Verdict.REAL));
      assertThat(parts.signals().around(fall.alert())).hasSize(1);
      assertThat(parts.deliveries().waitingFor(parts.webhooks().all().get(0))).isEqualTo(2);
      assertThat(parts.audit().before(Long.MAX_VALUE, 1).get(0).action()).isEqualTo("acknowledge");
      assertThat(new Outbox(database).waiting().get(0).command())
          .isInstanceOf(Command.Acknowledge.class);
    }
  }

  @Test
  void aNewerSchemaIsRefused() {
    run("PRAGMA user_version = 999;");
    assertThatThrownBy(() -> Database.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("newer Plumbline");
  }

  @Test
  void anotherKindOfFileIsRefusedAndLeftAlone() throws IOException {
    Path file =
        Files.writeString(folder.resolve(Database.FILE_NAME), "a shopping list ".repeat(99));
    assertThatThrownBy(() -> Database.open(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a usable board database");
    assertThat(file).content().startsWith("a shopping list");
  }

  private void run(String script) {
    Jdbi.create("jdbc:sqlite:" + folder.resolve(Database.FILE_NAME))
        .useHandle(handle -> handle.createScript(script).executeAsSeparateStatements());
  }
}
