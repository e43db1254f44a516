package org.plumbline.board.access;

/**
 * One logged-in browser, as it stands at one moment.
 *
 * @param byLink opened by a login link, so it may set a password without knowing the old one
 * @param locked left alone for too long: alarms still show, but names do not and nothing is allowed
 */
public record Session(
    String token, Account account, String csrfToken, boolean byLink, boolean locked) {

  public boolean maySee(String subject) {
    return account.role() != Role.PATIENT || account.subject().equals(subject);
  }

  /** Whether anyone walking past may be looking, so that names and details stay off the screen. */
  public boolean unattended() {
    return locked || account.role() == Role.WALL;
  }
}
