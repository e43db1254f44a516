package org.plumbline.domain;

/**
 * Proof that one task of the monitor job is working, sent about once a second.
 *
 * @param timeMs the broker time up to which that task has seen every frame
 * @param lagMs how far that is behind the present
 */
public record Heartbeat(long timeMs, int task, int tasks, long lagMs) implements Result {
  @Override
  public String subject() {
    return "";
  }

  @Override
  public String ward() {
    return "";
  }
}
