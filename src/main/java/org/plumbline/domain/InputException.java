package org.plumbline.domain;

/** The user's input cannot be used. The message is one line: where, why, and what to do. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
