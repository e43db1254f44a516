package org.plumbline.embedded;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.flink.api.common.JobID;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.HeartbeatManagerOptions;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.configuration.WebOptions;
import org.apache.flink.runtime.execution.ExecutionState;
import org.apache.flink.runtime.executiongraph.AccessExecutionGraph;
import org.apache.flink.runtime.executiongraph.AccessExecutionVertex;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.ExceptionUtils;
import org.apache.flink.util.FileUtils;
import org.plumbline.jobs.Job;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Jobs on a Flink mini-cluster in this process. Each resumes from its latest checkpoint. */
public final class LocalFlink implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LocalFlink.class);
  private static final Duration START_TIME = Duration.ofMinutes(3);
  private static final Duration STOP_STEP_TIME = Duration.ofSeconds(10);

  private final MiniCluster cluster;
  private final List<Running> running = new ArrayList<>();

  private record Running(String name, JobID id, CheckpointFolder checkpoints) {}

  private LocalFlink(MiniCluster cluster) {
    this.cluster = cluster;
  }

  /** Returns once every task runs. Checkpoints go under {@code folder}, by job name. */
  public static LocalFlink start(Path folder, List<? extends Job> jobs) throws IOException {
    Path scratch = folder.resolve("tmp");
    FileUtils.deleteDirectory(scratch.toFile());
    int slots = jobs.stream().mapToInt(job -> job.flink().parallelism()).sum();
    LocalFlink flink =
        new LocalFlink(
            new MiniCluster(
                new MiniClusterConfiguration.Builder()
                    .setConfiguration(clusterConfiguration(scratch, jobs))
                    .setNumSlotsPerTaskManager(slots)
                    .build()));
    try {
      flink.cluster.start();
      for (Job job : jobs) {
        flink.submit(job, new CheckpointFolder(folder.resolve(job.name())));
      }
      for (Running job : flink.running) {
        flink.awaitRunning(job);
      }
      return flink;
    } catch (Exception e) {
      flink.cluster.closeAsync().join();
      ExceptionUtils.checkInterrupted(e);
      if (e instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new IOException("Flink did not start: " + rootCause(e), e);
    }
  }

  private static Configuration clusterConfiguration(Path scratch, List<? extends Job> jobs) {
    Configuration config = new Configuration();
    config.set(RestOptions.ADDRESS, Ports.LOOPBACK);
    config.set(RestOptions.BIND_ADDRESS, Ports.LOOPBACK);
    config.set(RestOptions.BIND_PORT, "0");
    config.set(JobManagerOptions.BIND_HOST, Ports.LOOPBACK);
    config.set(TaskManagerOptions.BIND_HOST, Ports.LOOPBACK);
    config.set(TaskManagerOptions.HOST, Ports.LOOPBACK);
    config.set(WebOptions.SUBMIT_ENABLE, false);
    config.set(WebOptions.CANCEL_ENABLE, false);
    config.set(CoreOptions.TMP_DIRS, scratch.toAbsolutePath().toString());
    config.set(WebOptions.TMP_DIR, scratch.toAbsolutePath().toString());
    config.set(TaskManagerOptions.MANAGED_MEMORY_SIZE, MemorySize.ofMebiBytes(16));
    // A laptop that wakes from sleep has not lost its task manager.
    config.set(HeartbeatManagerOptions.HEARTBEAT_TIMEOUT, Duration.ofDays(7));
    jobs.forEach(job -> job.flink().properties().forEach(config::setString));
    return config;
  }

  private void submit(Job job, CheckpointFolder checkpoints)
      throws IOException, ExecutionException, InterruptedException {
    Configuration config = job.flink().toConfiguration();
    config.set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, checkpoints.uri());
    checkpoints
        .latest()
        .ifPresent(last -> config.set(StateRecoveryOptions.SAVEPOINT_PATH, "file://" + last));
    StreamExecutionEnvironment env = new StreamExecutionEnvironment(config);
    job.define(env);
    var graph = env.getStreamGraph();
    graph.setJobName("plumbline-" + job.name());
    JobGraph jobGraph = graph.getJobGraph();
    cluster.submitJob(jobGraph).get();
    running.add(new Running(job.name(), jobGraph.getJobID(), checkpoints));
  }

  private void awaitRunning(Running job)
      throws IOException, ExecutionException, InterruptedException {
    long deadline = System.nanoTime() + START_TIME.toNanos();
    while (true) {
      AccessExecutionGraph graph = cluster.getExecutionGraph(job.id()).get();
      if (allRunning(graph)) {
        job.checkpoints().dropOlderRuns();
        return;
      }
      if (graph.getState().isGloballyTerminalState() || System.nanoTime() > deadline) {
        var failure = graph.getFailureInfo();
        throw new IOException(
            "the %s job does not run: %s"
                .formatted(
                    job.name(),
                    failure == null ? graph.getState() : rootCause(failure.getException())));
      }
      Thread.sleep(100);
    }
  }

  private static boolean allRunning(AccessExecutionGraph graph) {
    boolean any = false;
    for (AccessExecutionVertex task : graph.getAllExecutionVertices()) {
      if (task.getExecutionState() != ExecutionState.RUNNING) {
        return false;
      }
      any = true;
    }
    return any;
  }

  /** Completes with the name of the first job to end. Jobs end only when something is wrong. */
  public CompletableFuture<String> firstEnded() {
    return running.stream()
        .map(job -> cluster.requestJobResult(job.id()).thenApply(result -> job.name()))
        .reduce(new CompletableFuture<>(), (a, b) -> a.applyToEither(b, name -> name));
  }

  /** Takes a last checkpoint of each job, so that the next start has little to redo, and stops. */
  @Override
  public void close() {
    if (!cluster.isRunning()) {
      return;
    }
    forEveryJob("take a last checkpoint", cluster::triggerCheckpoint);
    // Tasks that are still running when the cluster stops would be logged as failures.
    forEveryJob(
        "stop", id -> cluster.cancelJob(id).thenCompose(asked -> cluster.requestJobResult(id)));
    cluster.closeAsync().join();
  }

  private void forEveryJob(String what, Function<JobID, CompletableFuture<?>> step) {
    try {
      CompletableFuture.allOf(
              running.stream()
                  .map(job -> step.apply(job.id()))
                  .toArray(CompletableFuture<?>[]::new))
          .get(STOP_STEP_TIME.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LOG.warn(
          "a job did not {} ({}); it will resume from its latest checkpoint", what, rootCause(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String rootCause(Throwable error) {
    Throwable cause = error.getCause();
    return cause == null ? error.toString() : rootCause(cause);
  }
}
