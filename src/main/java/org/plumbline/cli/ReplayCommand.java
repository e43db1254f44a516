package org.plumbline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.replay.RecordedTrack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline replay}. */
@Command(
    name = "replay",
    description = "Register the people in recordings, and publish them as live devices would.")
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Recordings, folders, manifests.")
  private List<Path> paths;

  @Mixin private PlayOptions play;
  @Mixin private InputOptions input;

  @Override
  public Integer call() throws InterruptedException {
    play.play(
        RecordedTrack.of(input.resolve(paths).requireAll()),
        spec.commandLine().getOut(),
        spec.commandLine().getErr());
    return 0;
  }
}
