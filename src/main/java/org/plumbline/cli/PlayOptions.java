package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.List;
import org.plumbline.replay.Player;
import org.plumbline.replay.Speed;
import org.plumbline.replay.Track;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where and how {@code replay} and {@code simulate} send their frames. */
final class PlayOptions {
  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--speed",
      paramLabel = "X|max",
      defaultValue = "1",
      description = "Times real time (default: 1). Above 1, the signal ends at the present.")
  private String speed;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "protobuf",
      description = "protobuf (default) or json.")
  private Player.Format format;

  Speed speed() {
    return Speed.parse(speed);
  }

  void play(List<? extends Track> tracks, PrintWriter out, PrintWriter err)
      throws InterruptedException {
    Speed pace = speed();
    Player player = new Player(kafka.connect(), pace, format);
    String people = tracks.size() + (tracks.size() == 1 ? " person" : " people");
    long longestMs = tracks.stream().mapToLong(Track::durationMs).max().orElse(0);
    if (longestMs == Track.ENDLESS) {
      err.println("sending " + people + " until Ctrl-C");
    } else if (!pace.equals(Speed.MAX)) {
      err.println(
          "sending " + people + " for " + Math.round(longestMs / pace.factor() / 1000) + " s");
    }
    Player.Sent sent = player.play(tracks);
    out.println(
        "sent " + sent.samples() + " samples in " + sent.frames() + " frames for " + people);
  }
}
