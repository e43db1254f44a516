package org.plumbline.domain;

/**
 * A registered sensor. Giving it to someone else replaces the entry, with the new subject.
 *
 * @param subject who wears it; empty while it lies in the drawer
 * @param tokenSha256 hex digest of the token that it shows the gateway; empty if it has none
 */
public record Device(String id, String subject, Mount mount, String tokenSha256) {
  public Device(String id, String subject, Mount mount) {
    this(id, subject, mount, "");
  }

  /** A device that nobody registered: it is analysed under its own id. */
  public static Device unassigned(String id) {
    return new Device(id, id, Mount.UNKNOWN);
  }
}
