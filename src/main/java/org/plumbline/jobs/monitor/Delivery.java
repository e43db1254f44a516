package org.plumbline.jobs.monitor;

import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;

/** What crosses the shuffle, on its way to the task that holds {@link #subject}. */
sealed interface Delivery {
  String subject();

  /**
   * A frame.
   *
   * @param registryEnd how far the registry had been read when the wearer was looked up
   * @param excusedUntilMs what {@link Outages} says of the frame's partition
   */
  record OfFrame(String subject, long arrivalMs, long registryEnd, long excusedUntilMs, Frame frame)
      implements Delivery {}

  /** A command. */
  record OfCommand(long arrivalMs, Command command) implements Delivery {
    @Override
    public String subject() {
      return command.subject();
    }
  }

  /** Input that was refused. It only passes through to the sink. */
  record OfReject(Reject reject) implements Delivery {
    @Override
    public String subject() {
      return "";
    }
  }
}
