package org.plumbline.board.access;

/**
 * Someone who may log in. Accounts are disabled, never deleted, so the audit trail keeps its sense.
 *
 * @param subject whose data a patient's account sees; empty for the other roles
 */
public record Account(
    String id,
    String username,
    String name,
    Role role,
    String subject,
    boolean hasPassword,
    boolean enabled) {}
