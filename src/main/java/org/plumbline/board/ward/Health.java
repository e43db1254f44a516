package org.plumbline.board.ward;

/** Whether what the board shows is the present. Anything but {@link #OK} spoils a quiet screen. */
public enum Health {
  OK,
  /** Kafka does not answer the board. */
  KAFKA_DOWN,
  /** The board is still reading what came earlier. */
  BOARD_BEHIND,
  /** Some task of the monitor job has stopped sending heartbeats. */
  MONITOR_DOWN,
  /** The monitor job is working off a backlog, so its alerts are late. */
  MONITOR_BEHIND
}
