package org.plumbline.board.web;

import io.javalin.security.RouteRole;
import org.plumbline.board.access.Role;

/** Who may use a route. Only {@link #SCREEN} routes work while a session is locked. */
enum Access implements RouteRole {
  /** What keeps a screen showing alarms: any session. */
  SCREEN,
  /** Any role, a wall display included. */
  ACCOUNT,
  /** People's records: staff, and a patient for their own. */
  RECORD,
  STAFF,
  ADMIN;

  boolean allows(Role role) {
    return switch (this) {
      case SCREEN, ACCOUNT -> true;
      case RECORD -> role != Role.WALL;
      case STAFF -> role == Role.ADMIN || role == Role.CLINICIAN;
      case ADMIN -> role == Role.ADMIN;
    };
  }
}
