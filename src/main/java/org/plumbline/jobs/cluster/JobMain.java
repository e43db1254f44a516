package org.plumbline.jobs.cluster;

import java.nio.file.Path;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.Job;

/** The job jar's entry point, for {@code flink run} and the Kubernetes operator. */
public final class JobMain {
  private JobMain() {}

  /** Takes the job's name and, unless the defaults will do, its settings file. */
  public static void main(String[] args) throws Exception {
    if (args.length < 1 || args.length > 2) {
      throw new InputException("give the job (monitor, trends or archive), then its settings file");
    }
    Job job = JobKind.named(args[0]).job(args.length == 2 ? Path.of(args[1]) : null);
    StreamExecutionEnvironment env =
        StreamExecutionEnvironment.getExecutionEnvironment(job.flink().toConfiguration());
    job.define(env);
    env.execute(Cluster.titleOf(job.name()));
  }
}
