package org.plumbline.board.access;

/** What an account is for. */
public enum Role {
  /** All that a clinician may do, and accounts, webhooks, device tokens and the audit trail. */
  ADMIN,
  /** Sees and looks after everyone. */
  CLINICIAN,
  /** Sees their own page, and changes nothing. */
  PATIENT,
  /** An unattended screen: beds and alarms, but no names and no actions. */
  WALL
}
