package org.plumbline.jobs.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.influx.Examples.MIDNIGHT_MS;

import java.time.Duration;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Output;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SwayClass;
import org.plumbline.influx.Examples;
import org.plumbline.jobs.OutputCodec;

class PersonFunctionTest {
  private KeyedOneInputStreamOperatorTestHarness<String, Input, Output> task;
  private long nowMs;
  private int windows;

  @BeforeEach
  void open() throws Exception {
    task =
        new KeyedOneInputStreamOperatorTestHarness<>(
            new KeyedProcessOperator<>(new PersonFunction(TrendsSettings.DEFAULT)),
            Input::subject,
            Types.STRING);
    task.setup(OutputCodec.TYPE.createSerializer(task.getExecutionConfig().getSerializerConfig()));
    task.open();
    window();
  }

  @AfterEach
  void close() throws Exception {
    task.close();
  }

  @Test
  void oneWindowAndThenSilenceIsPublishedWithinFiveSeconds() throws Exception {
    pass(5);

    assertThat(task.extractOutputValues()).hasSize(4).last().isInstanceOf(Risk.class);
  }

  @Test
  void stateAndTimersGoAfterDischargeOnceTheLastResultsAreIn() throws Exception {
    task.processElement(new Input.Registered("ada", true), 0);
    pass(50);
    window();
    pass(50);
    assertThat(task.numKeyedStateEntries()).isPositive();

    pass(20);
    assertThat(task.numKeyedStateEntries()).isZero();
    assertThat(task.numProcessingTimeTimers()).isZero();
  }

  @Test
  void admissionRightAfterDischargeKeepsTheState() throws Exception {
    task.processElement(new Input.Registered("ada", true), 0);
    pass(20);
    task.processElement(new Input.Registered("ada", false), 0);
    pass(200);

    assertThat(task.numKeyedStateEntries()).isPositive();
  }

  @Test
  void stateExpiresEightDaysAfterTheLastResult() throws Exception {
    pass(10);
    nowMs += Duration.ofDays(7).toMillis();
    window();
    pass(10);
    task.setProcessingTime(nowMs + Duration.ofDays(7).toMillis());
    assertThat(task.numProcessingTimeTimers()).isOne();

    task.setProcessingTime(nowMs + Duration.ofDays(8).toMillis());
    assertThat(task.numKeyedStateEntries()).isZero();
    assertThat(task.numProcessingTimeTimers()).isZero();
  }

  private void window() throws Exception {
    task.setProcessingTime(nowMs);
    Output window = Examples.window("ada", "", MIDNIGHT_MS + windows++ * 2500L, SwayClass.STAB, 1);
    task.processElement(Input.of(window).orElseThrow(), 0);
  }

  private void pass(int seconds) throws Exception {
    for (int i = 0; i < seconds; i++) {
      nowMs += 1000;
      task.setProcessingTime(nowMs);
    }
  }
}
