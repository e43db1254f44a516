package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.flink.util.FileUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.embedded.LocalSystem;
import org.plumbline.embedded.Ports;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;
import org.plumbline.replay.Player;
import org.plumbline.replay.SimulatedTrack;
import org.plumbline.replay.Speed;
import org.plumbline.simulator.SimulatedPerson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline demo}. */
@Command(name = "demo", description = "Run everything with a simulated ward, and show it live.")
final class DemoCommand implements Callable<Integer> {
  private static final Duration POLL = Duration.ofMillis(100);

  /** Wheelchair users also wear EMG, so that the board has effort to show. */
  private static final int EMG_HZ = 1_000;

  /** How long the summary waits for the monitor to finish the last frames. */
  private static final long SETTLE_MS = 60_000;

  @Spec private CommandSpec spec;

  @Option(names = "--patients", paramLabel = "N", defaultValue = "12", description = "Default: 12.")
  private int patients;

  @Option(names = "--seconds", paramLabel = "S", description = "Then stop, and print a summary.")
  private @Nullable Double seconds;

  @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "Default: 1.")
  private long seed;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Keep everything here (default: a temporary folder, deleted at the end).")
  private @Nullable Path dataDir;

  @Mixin private SystemOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<SimulatedPerson> ward =
        SimulateCommand.ward(patients, seed).stream()
            .map(each -> each.person().wheelchair() ? each.withEmgRateHz(EMG_HZ) : each)
            .toList();
    long limitMs = SimulateCommand.limitMs(seconds);
    PrintWriter err = spec.commandLine().getErr();
    Path folder = dataDir == null ? Files.createTempDirectory("plumbline-demo") : dataDir;
    try (Lifetime lifetime = new Lifetime()) {
      try (LocalSystem system = options.start(folder, Ports::preferably, err)) {
        lifetime.dependOn(system.flink());
        show(system, ward, limitMs, lifetime);
        err.println("stopping");
      } finally {
        if (dataDir == null) {
          FileUtils.deleteDirectory(folder.toFile());
        }
      }
    }
    return 0;
  }

  private void show(LocalSystem system, List<SimulatedPerson> ward, long limitMs, Lifetime lifetime)
      throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    List<String> heading =
        List.of(
            "ready " + SystemOptions.addresses(system),
            "Open the ward board (the link works once): " + system.board().adminLink());
    system.board().nameFictionally(ward.stream().map(each -> each.person().id()).toList());
    WardView view = new WardView(ward.stream().map(SimulatedPerson::person).toList());
    WardScreen screen = new WardScreen(out, heading, Boolean.getBoolean("plumbline.out.terminal"));
    Player player = new Player(system.kafka(), Speed.LIVE, Player.Format.PROTOBUF);
    FutureTask<Player.Sent> sending =
        new FutureTask<>(
            () -> player.play(ward.stream().map(p -> new SimulatedTrack(p, limitMs)).toList()));
    Thread devices = new Thread(sending, "simulated ward");
    try (TopicReader reader =
        new TopicReader(system.kafka(), Topic.RESULTS, Topic.ALERTS, Topic.REJECTS)) {
      reader.since(System.currentTimeMillis());
      devices.start();
      while (!sending.isDone() && !lifetime.isOver()) {
        reader.poll(POLL, TopicReader.outputs(view::accept));
        screen.refresh(view);
      }
      if (lifetime.isOver()) {
        lifetime.await();
        return;
      }
      Player.Sent sent = sending.get();
      settle(reader, view);
      screen.summarise(view, sent, limitMs);
    } catch (ExecutionException e) {
      throw new IOException("the simulated ward failed: " + e.getCause(), e);
    } finally {
      sending.cancel(true);
      devices.join();
    }
  }

  private static void settle(TopicReader reader, WardView view) {
    long endMs = System.currentTimeMillis();
    while (view.monitoredUntilMs() < endMs && System.currentTimeMillis() < endMs + SETTLE_MS) {
      reader.poll(POLL, TopicReader.outputs(view::accept));
    }
    reader.catchUp(TopicReader.outputs(view::accept));
  }
}
