package org.plumbline.board.web;

import io.javalin.http.NotFoundResponse;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.access.Account;
import org.plumbline.board.access.Role;
import org.plumbline.board.store.AuditTrail;
import org.plumbline.board.store.Json;

/** Accounts and the audit trail. An admin hands out login links, and never learns a password. */
final class AccountRoutes {
  private static final int AUDIT_PAGE = 100;
  private static final int AUDIT_EXPORT = 100_000;

  /** {@code username} is only for a new account, and {@code enabled} only for a change. */
  record AccountForm(
      @Nullable String username,
      @Nullable String name,
      @Nullable Role role,
      @Nullable String subject,
      @Nullable Boolean enabled) {}

  record Invitation(Account account, String link) {}

  private final Parts parts;

  AccountRoutes(Parts parts) {
    this.parts = parts;
  }

  void addTo(Api api) {
    api.get("/accounts", Access.ADMIN, call -> call.answer(parts.accounts().all()));
    api.post("/accounts", Access.ADMIN, this::create);
    api.put("/accounts/{id}", Access.ADMIN, this::change);
    api.post("/accounts/{id}/link", Access.ADMIN, call -> invite(call, account(call)));
    api.get("/audit", Access.ADMIN, call -> call.answer(audit(call, AUDIT_PAGE)));
    api.get("/audit.csv", Access.ADMIN, this::exportAudit);
  }

  private void create(Call call) {
    AccountForm form = call.body(AccountForm.class);
    Account account =
        parts
            .accounts()
            .create(
                Forms.requiredLine("username", form.username(), 64),
                Forms.requiredLine("name", form.name(), 100),
                Forms.required("role", form.role()),
                Forms.line("subject", form.subject(), 128));
    call.audit("create_account", account.subject(), Json.write(account));
    invite(call, account);
  }

  private void change(Call call) {
    AccountForm form = call.body(AccountForm.class);
    Account account =
        parts
            .accounts()
            .change(
                account(call),
                Forms.requiredLine("name", form.name(), 100),
                Forms.required("role", form.role()),
                Forms.line("subject", form.subject(), 128),
                Forms.required("enabled", form.enabled()));
    call.audit("change_account", account.subject(), Json.write(account));
    call.answer(account);
  }

  private void invite(Call call, Account account) {
    call.audit("issue_link", "", account.username());
    call.created(new Invitation(account, parts.links().issue(account)));
  }

  private void exportAudit(Call call) {
    List<AuditTrail.Entry> entries = audit(call, AUDIT_EXPORT);
    call.audit("export_audit", "", "");
    call.csv(
        "audit.csv",
        List.of("id", "time", "actor", "action", "subject", "detail"),
        csv -> {
          for (AuditTrail.Entry entry : entries) {
            Instant time = Instant.ofEpochMilli(entry.timeMs());
            csv.row(
                entry.id(), time, entry.actor(), entry.action(), entry.subject(), entry.detail());
          }
        });
  }

  private List<AuditTrail.Entry> audit(Call call, int limit) {
    return parts.audit().before(call.queryNumber("before_id", Long.MAX_VALUE), limit);
  }

  private Account account(Call call) {
    return parts
        .accounts()
        .byId(call.id())
        .orElseThrow(() -> new NotFoundResponse("no account has this id"));
  }
}
