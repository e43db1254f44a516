package org.plumbline.board.web;

import java.time.InstantSource;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.board.access.Accounts;
import org.plumbline.board.access.LoginLinks;
import org.plumbline.board.access.Sessions;
import org.plumbline.board.alarms.AlarmEvent;
import org.plumbline.board.alarms.AlarmLog;
import org.plumbline.board.alarms.Alarms;
import org.plumbline.board.alarms.Patience;
import org.plumbline.board.alarms.Pauses;
import org.plumbline.board.paging.Courier;
import org.plumbline.board.paging.Deliveries;
import org.plumbline.board.paging.Webhooks;
import org.plumbline.board.store.AuditTrail;
import org.plumbline.board.store.Database;
import org.plumbline.board.store.Names;
import org.plumbline.board.store.Notes;
import org.plumbline.board.store.Outbox;
import org.plumbline.board.ward.Admissions;
import org.plumbline.board.ward.AlertSignals;
import org.plumbline.board.ward.Census;
import org.plumbline.board.ward.LiveResults;
import org.plumbline.board.ward.Pipeline;
import org.plumbline.board.ward.Trials;
import org.plumbline.domain.RegistryChange;

/** All that lies behind the routes, joined up. It starts no thread and knows nothing of Kafka. */
public record Parts(
    InstantSource clock,
    Accounts accounts,
    Sessions sessions,
    LoginLinks links,
    AuditTrail audit,
    Names names,
    Notes notes,
    Census census,
    Admissions admissions,
    LiveResults live,
    Pipeline pipeline,
    Trials trials,
    Alarms alarms,
    AlarmLog alarmLog,
    AlertSignals signals,
    Pauses pauses,
    Webhooks webhooks,
    Deliveries deliveries,
    Courier courier) {

  /**
   * Joins the parts on one database.
   *
   * @param topics those that must be read up to date for the board to be healthy
   * @param registry puts changes on the registry topic, or throws
   */
  public static Parts join(
      Database database,
      Collection<String> topics,
      Consumer<List<RegistryChange>> registry,
      Patience patience,
      InstantSource clock) {
    Accounts accounts = new Accounts(database);
    Outbox outbox = new Outbox(database);
    Census census = new Census();
    LiveResults live = new LiveResults(clock);
    Pipeline pipeline = new Pipeline(topics, clock);
    AlertSignals signals = new AlertSignals(database, live, clock);
    Webhooks webhooks = new Webhooks(database);
    Deliveries deliveries = new Deliveries(database, clock);
    Consumer<AlarmEvent> listener =
        event -> {
          deliveries.add(event, census.person(event.alarm().alert().subject()));
          if (event.kind() == AlarmEvent.Kind.RAISED) {
            signals.expect(event.alarm().alert());
          }
        };
    return new Parts(
        clock,
        accounts,
        new Sessions(database, accounts, clock),
        new LoginLinks(database, accounts, clock),
        new AuditTrail(database, clock),
        new Names(database),
        new Notes(database, clock),
        census,
        new Admissions(census, live, pipeline, registry),
        live,
        pipeline,
        new Trials(database, outbox, clock),
        new Alarms(database, outbox, listener, patience, clock),
        new AlarmLog(database),
        signals,
        new Pauses(database, outbox, clock),
        webhooks,
        deliveries,
        new Courier(webhooks, deliveries, pipeline::health, clock));
  }
}
