package org.plumbline.board;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.plumbline.board.access.Accounts;
import org.plumbline.board.access.LoginLinks;
import org.plumbline.board.store.AuditTrail;
import org.plumbline.board.store.Bookmarks;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Outbox;
import org.plumbline.board.web.Parts;
import org.plumbline.board.web.WebServer;
import org.plumbline.domain.InputException;
import org.plumbline.influx.History;

/** A running ward board. It starts whether or not Kafka answers, and says which on its screens. */
public final class Board implements AutoCloseable {
  private static final Duration OFTEN = Duration.ofMillis(50);
  private static final Duration EACH_SECOND = Duration.ofSeconds(1);

  private final Deque<Runnable> closers;
  private final Database database;
  private final Parts parts;
  private final URI url;

  private Board(BoardSettings settings, InstantSource clock, Deque<Runnable> closers) {
    this.closers = closers;
    database = Database.open(settings.dataDir());
    closers.push(database::close);
    Dispatch dispatch = new Dispatch(settings.kafka());
    closers.push(dispatch::close);
    History history = settings.influx() == null ? null : new History(settings.influx());
    if (history != null) {
      closers.push(history::close);
    }
    parts = Parts.join(database, Intake.TOPICS, dispatch::register, settings.patience(), clock);
    WebServer web = new WebServer(parts, history, settings.host(), settings.port());
    closers.push(web::close);
    url = url(settings.host(), web.port());
    Outbox outbox = new Outbox(database);
    closers.push(new Intake(settings.kafka(), parts, new Bookmarks(database))::close);
    closers.push(new Worker("send commands", OFTEN, () -> dispatch.send(outbox))::close);
    closers.push(new Worker("send webhooks", OFTEN, parts.courier()::tick)::close);
    closers.push(new Worker("keep time for alarms", EACH_SECOND, parts.alarms()::tick)::close);
    closers.push(new Worker("keep signals", EACH_SECOND, () -> keepSignals(parts))::close);
  }

  public static Board start(BoardSettings settings) {
    Deque<Runnable> closers = new ArrayDeque<>();
    try {
      return new Board(settings, InstantSource.system(), closers);
    } catch (RuntimeException e) {
      closers.forEach(Runnable::run);
      throw e;
    }
  }

  /** Whether this folder has a board's database. */
  public static boolean hasRunIn(Path dataDir) {
    return Files.exists(dataDir.resolve(Database.FILE_NAME));
  }

  /**
   * A way back in for whoever can write to the board's folder, whether or not the board is running:
   * a one-time link for the account {@code admin}, which gets its rights back if it had lost them.
   */
  public static URI adminLink(Path dataDir, String host, int port) {
    if (!hasRunIn(dataDir)) {
      throw new InputException(
          dataDir + ": there is no " + Database.FILE_NAME + " here; give the folder that has it");
    }
    try (Database database = Database.open(dataDir)) {
      return adminLink(database, url(host, port));
    }
  }

  /** A one-time link that logs in as the account {@code admin}. */
  public URI adminLink() {
    return adminLink(database, url);
  }

  private static URI adminLink(Database database, URI url) {
    InstantSource clock = InstantSource.system();
    Accounts accounts = new Accounts(database);
    String link = new LoginLinks(database, accounts, clock).issue(accounts.operatorsAdmin());
    new AuditTrail(database, clock).record(AuditTrail.OPERATOR, "issue_link", "", "admin");
    return url.resolve(link);
  }

  /** The same, but only while no admin has a password. */
  public Optional<URI> firstAdminLink() {
    return parts.accounts().hasAdmin() ? Optional.empty() : Optional.of(adminLink());
  }

  public URI url() {
    return url;
  }

  /** Gives plainly made-up names to those of these simulated people who have none. */
  public void nameFictionally(List<String> subjects) {
    database.transaction(
        () -> {
          for (int i = 0; i < subjects.size(); i++) {
            if (parts.names().of(subjects.get(i)).isEmpty()) {
              parts.names().put(subjects.get(i), FictionalNames.number(i));
            }
          }
        });
  }

  @Override
  public synchronized void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }

  private static void keepSignals(Parts parts) {
    parts.signals().saveDue();
    parts.live().forgetQuiet(parts.census()::isAdmitted);
  }

  private static URI url(String host, int port) {
    boolean everywhere = host.equals("0.0.0.0") || host.equals("::");
    String shown = everywhere ? "localhost" : host.contains(":") ? "[" + host + "]" : host;
    return URI.create("http://" + shown + ":" + port + "/");
  }
}
