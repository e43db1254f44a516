package org.plumbline.jobs.cluster;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.client.deployment.StandaloneClusterId;
import org.apache.flink.client.program.rest.RestClusterClient;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.SecurityOptions;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.client.JobStatusMessage;
import org.apache.flink.runtime.execution.ExecutionState;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.rest.messages.ClusterConfigurationInfoHeaders;
import org.apache.flink.runtime.rest.messages.EmptyMessageParameters;
import org.apache.flink.runtime.rest.messages.EmptyRequestBody;
import org.apache.flink.runtime.rest.messages.JobExceptionsHeaders;
import org.apache.flink.runtime.rest.messages.job.JobDetailsInfo;
import org.apache.flink.runtime.rest.messages.job.JobExceptionsMessageParameters;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.util.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.Job;

/** A Flink session cluster, by its REST address. Jobs are found by name: each may run once. */
public final class Cluster implements AutoCloseable {
  private static final Duration START_TIME = Duration.ofMinutes(3);
  private static final Duration POLL = Duration.ofMillis(250);
  private static final String CAUSE = "Caused by: ";

  private final URI url;
  private final RestClusterClient<StandaloneClusterId> client;

  /** Nothing is sent until the first call. */
  public Cluster(URI url) throws IOException {
    boolean tls = "https".equals(url.getScheme());
    if (url.getHost() == null
        || url.getUserInfo() != null
        || !(tls || "http".equals(url.getScheme()))) {
      throw new InputException("write Flink's URL like http://127.0.0.1:8081, with no login in it");
    }
    this.url = url;
    Configuration config = new Configuration();
    config.set(JobManagerOptions.ADDRESS, url.getHost());
    config.set(RestOptions.ADDRESS, url.getHost());
    config.set(RestOptions.PORT, url.getPort() >= 0 ? url.getPort() : tls ? 443 : 80);
    config.set(RestOptions.PATH, url.getPath().replaceAll("/+$", ""));
    config.set(RestOptions.RETRY_MAX_ATTEMPTS, 2);
    config.set(RestOptions.RETRY_DELAY, Duration.ofSeconds(1));
    config.set(SecurityOptions.SSL_REST_ENABLED, tls);
    try {
      client = new RestClusterClient<>(config, StandaloneClusterId.getInstance());
    } catch (Exception e) {
      throw new IOException("cannot make a client for Flink at " + url + ": " + rootCause(e), e);
    }
  }

  /** The name under which Flink shows a job. */
  static String titleOf(String job) {
    return "plumbline-" + job;
  }

  /** The id of the job of this name that has not ended, if there is one. */
  public Optional<JobID> find(String job) {
    try {
      return await(client.listJobs()).stream()
          .filter(each -> each.getJobName().equals(titleOf(job)))
          .filter(each -> !each.getJobState().isGloballyTerminalState())
          .map(JobStatusMessage::getJobId)
          .findFirst();
    } catch (IOException e) {
      throw new InputException(e.getMessage() + "; check --flink, and that Flink runs", e);
    }
  }

  /** Whether a job with these options would keep its checkpoints in files. */
  public boolean storesCheckpoints(Configuration options) throws IOException {
    return options.contains(CheckpointingOptions.CHECKPOINTS_DIRECTORY)
        || sets(CheckpointingOptions.CHECKPOINTS_DIRECTORY);
  }

  /** Whether the cluster has a folder of its own for savepoints. */
  public boolean storesSavepoints() throws IOException {
    return sets(CheckpointingOptions.SAVEPOINT_DIRECTORY);
  }

  private boolean sets(ConfigOption<?> option) throws IOException {
    Configuration config = new Configuration();
    await(
            client.sendRequest(
                ClusterConfigurationInfoHeaders.getInstance(),
                EmptyMessageParameters.getInstance(),
                EmptyRequestBody.getInstance()))
        .forEach(entry -> config.setString(entry.getKey(), entry.getValue()));
    return config.contains(option);
  }

  /** Returns once every task runs. A job that does not get that far is cancelled. */
  public JobID submit(Job job, Configuration options, Path jobJar) throws IOException {
    StreamExecutionEnvironment env = new StreamExecutionEnvironment(options);
    job.define(env);
    StreamGraph steps = env.getStreamGraph();
    steps.setJobName(titleOf(job.name()));
    JobGraph graph = steps.getJobGraph();
    graph.addJar(new org.apache.flink.core.fs.Path(jobJar.toUri()));
    JobID id = await(client.submitJob(graph));
    Optional<String> obstacle = awaitRunning(id);
    if (obstacle.isEmpty()) {
      return id;
    }
    if (!await(client.getJobStatus(id)).isGloballyTerminalState()) {
      await(client.cancel(id));
    }
    throw new IOException("the " + job.name() + " job does not run: " + obstacle.get());
  }

  private Optional<String> awaitRunning(JobID id) throws IOException {
    Instant deadline = Instant.now().plus(START_TIME);
    while (Instant.now().isBefore(deadline)) {
      LockSupport.parkNanos(POLL.toNanos());
      JobStatus status = await(client.getJobStatus(id));
      if (status == JobStatus.RUNNING && allRunning(await(client.getJobDetails(id)))) {
        return Optional.empty();
      }
      Optional<String> failure = status == JobStatus.INITIALIZING ? Optional.empty() : failure(id);
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.of("its tasks have not started; check that the cluster has free slots");
  }

  private static boolean allRunning(JobDetailsInfo job) {
    return !job.getJobVertexInfos().isEmpty()
        && job.getJobVertexInfos().stream()
            .allMatch(
                step ->
                    step.getTasksPerState().getOrDefault(ExecutionState.RUNNING, 0)
                        == step.getParallelism());
  }

  private Optional<String> failure(JobID id) throws IOException {
    JobExceptionsHeaders request = JobExceptionsHeaders.getInstance();
    JobExceptionsMessageParameters parameters = request.getUnresolvedMessageParameters();
    parameters.jobPathParameter.resolve(id);
    return await(client.sendRequest(request, parameters, EmptyRequestBody.getInstance()))
        .getExceptionHistory()
        .getEntries()
        .stream()
        .map(entry -> rootCause(entry.getStacktrace()))
        .findFirst();
  }

  /**
   * Stops a job and gives the savepoint's address. The job is not drained, so whatever it holds of
   * a person carries on when it is restored.
   */
  public String stop(JobID id, @Nullable String savepointFolder) throws IOException {
    return await(
        client.stopWithSavepoint(id, false, savepointFolder, SavepointFormatType.CANONICAL));
  }

  private <T> T await(CompletableFuture<T> answer) throws IOException {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw new IOException("Flink at " + url + ": " + rootCause(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for Flink");
    }
  }

  private static String rootCause(Exception error) {
    return rootCause(ExceptionUtils.stringifyException(error));
  }

  /** Flink sends its failures as the text of a stack trace. */
  private static String rootCause(String trace) {
    int last = trace.lastIndexOf(CAUSE);
    String line = trace.substring(last < 0 ? 0 : last + CAUSE.length()).split("\n", 2)[0];
    // A class name adds nothing to a sentence, but a single word needs it.
    return line.replaceFirst("^([\\w.$]+Exception: )+(?=\\S+ )", "");
  }

  @Override
  public void close() {
    client.close();
  }
}
