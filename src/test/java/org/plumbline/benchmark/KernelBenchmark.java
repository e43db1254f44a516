package org.plumbline.benchmark;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Output;
import org.plumbline.domain.SwayWindow;
import org.plumbline.model.Models;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.wire.Frames;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** What the monitor job spends its time on, for one IMU at 100 Hz in frames of 25 samples. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class KernelBenchmark {
  private static final int SECONDS = 120;

  private final SimulatedPerson person = SimulatedPerson.of("p", Script.standing(SECONDS), 1);
  private final List<Frame> standing = person.frames(0, 250);
  private final List<Frame> walking =
      SimulatedPerson.of("p", Script.standing(1).walk(SECONDS - 1), 1).frames(0, 250);
  private final byte[] key = person.imu().id().getBytes(StandardCharsets.UTF_8);
  private final byte[] protobuf = Frames.toProtobuf(standing.get(0));
  private final byte[] json = Frames.toJson(standing.get(0));
  private final Output window = firstWindow();

  @Benchmark
  @OperationsPerInvocation(SECONDS)
  public void analyseASecondOfStanding(Blackhole out) {
    standing.forEach(monitor(out::consume)::accept);
  }

  @Benchmark
  @OperationsPerInvocation(SECONDS)
  public void analyseASecondOfWalking(Blackhole out) {
    walking.forEach(monitor(out::consume)::accept);
  }

  @Benchmark
  public Frame decodeAProtobufFrame() throws WireException {
    return Frames.decode(key, protobuf);
  }

  @Benchmark
  public Frame decodeAJsonFrame() throws WireException {
    return Frames.decode(key, json);
  }

  @Benchmark
  public byte[] encodeASwayWindow() {
    return Messages.encode(window);
  }

  private Output firstWindow() {
    List<Output> outputs = new ArrayList<>();
    standing.forEach(monitor(outputs::add)::accept);
    return outputs.stream().filter(SwayWindow.class::isInstance).findFirst().orElseThrow();
  }

  private OfflineMonitor monitor(Consumer<Output> out) {
    return new OfflineMonitor(person.person(), person.devices(), Models.defaults(), out);
  }
}
