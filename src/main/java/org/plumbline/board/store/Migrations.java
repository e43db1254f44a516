package org.plumbline.board.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.plumbline.domain.InputException;

/** The numbered scripts that build the schema. SQLite's {@code user_version} counts those run. */
final class Migrations {
  private static final String FOLDER = "/org/plumbline/board/migrations/";

  private Migrations() {}

  static void apply(Handle handle, Path file) {
    List<String> scripts = scripts();
    handle.useTransaction(
        transaction -> {
          int version = transaction.select("PRAGMA user_version").mapTo(Integer.class).one();
          if (version > scripts.size()) {
            throw new InputException(
                file + ": written by a newer Plumbline (schema " + version + "); upgrade this one");
          }
          for (String script : scripts.subList(version, scripts.size())) {
            transaction.createScript(script).executeAsSeparateStatements();
          }
          transaction.execute("PRAGMA user_version = " + scripts.size());
        });
  }

  private static List<String> scripts() {
    List<String> scripts = new ArrayList<>();
    while (true) {
      String name = FOLDER + String.format(Locale.ROOT, "%03d.sql", scripts.size() + 1);
      try (InputStream script = Migrations.class.getResourceAsStream(name)) {
        if (script == null) {
          return scripts;
        }
        scripts.add(new String(script.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
