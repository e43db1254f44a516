package org.plumbline.embedded;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.util.FileUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One job's retained checkpoints, which Flink lays out as {@code RUN/chk-N/_metadata}. A run that
 * resumes counts on from the checkpoint it was given, so the highest N is the latest.
 */
final class CheckpointFolder {
  private static final Logger LOG = LoggerFactory.getLogger(CheckpointFolder.class);
  private static final String PREFIX = "chk-";

  private final Path folder;
  private final List<Path> earlierRuns;
  private final Optional<Path> latest;

  CheckpointFolder(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder).toAbsolutePath();
    try (Stream<Path> runs = Files.list(this.folder);
        Stream<Path> all = Files.walk(this.folder, 2)) {
      earlierRuns = runs.filter(Files::isDirectory).toList();
      latest =
          all.filter(path -> path.getFileName().toString().matches(PREFIX + "\\d+"))
              .sorted(Comparator.comparingLong(CheckpointFolder::number).reversed())
              .filter(this::isWhole)
              .findFirst();
    }
  }

  String uri() {
    return "file://" + folder;
  }

  /** The latest complete checkpoint that earlier runs left. */
  Optional<Path> latest() {
    return latest;
  }

  /** Deletes what earlier runs left, but for the run that this one resumed from. */
  void dropOlderRuns() throws IOException {
    for (Path run : earlierRuns) {
      if (latest.filter(checkpoint -> checkpoint.startsWith(run)).isEmpty()) {
        FileUtils.deleteDirectory(run.toFile());
      }
    }
  }

  private static long number(Path checkpoint) {
    return Long.parseLong(checkpoint.getFileName().toString().substring(PREFIX.length()));
  }

  /** A process that was killed may leave a checkpoint without its metadata, or with half of it. */
  private boolean isWhole(Path checkpoint) {
    Path metadata = checkpoint.resolve("_metadata");
    if (!Files.exists(metadata)) {
      return false;
    }
    try (var in = new DataInputStream(Files.newInputStream(metadata))) {
      Checkpoints.loadCheckpointMetadata(in, getClass().getClassLoader(), "file://" + checkpoint);
      return true;
    } catch (IOException | RuntimeException e) {
      LOG.warn("passed over the damaged checkpoint {}: {}", checkpoint, e.toString());
      return false;
    }
  }
}
