package org.plumbline.board.web;

import io.javalin.http.NotFoundResponse;
import java.net.URI;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.paging.Courier;
import org.plumbline.board.paging.Webhook;
import org.plumbline.domain.Priority;

/** Setting up receivers. A secret is shown once, in the answer that makes it. */
final class WebhookRoutes {
  record WebhookForm(
      @Nullable String url, @Nullable String ward, @Nullable List<Priority> priorities) {}

  record WebhookView(
      String id,
      String url,
      String ward,
      Set<Priority> priorities,
      int waiting,
      Courier.@Nullable Outcome last) {}

  private final Parts parts;

  WebhookRoutes(Parts parts) {
    this.parts = parts;
  }

  void addTo(Api api) {
    api.get("/webhooks", Access.ADMIN, this::list);
    api.post("/webhooks", Access.ADMIN, this::add);
    api.delete("/webhooks/{id}", Access.ADMIN, this::remove);
  }

  private void list(Call call) {
    call.answer(parts.webhooks().all().stream().map(this::view).toList());
  }

  private void add(Call call) {
    WebhookForm form = call.body(WebhookForm.class);
    Set<Priority> priorities = EnumSet.noneOf(Priority.class);
    Forms.required("priorities", form.priorities())
        .forEach(priority -> priorities.add(Forms.required("a priority", priority)));
    Webhook webhook =
        parts
            .webhooks()
            .add(
                Forms.requiredLine("url", form.url(), 1000),
                Forms.line("ward", form.ward(), 40),
                priorities);
    // The rest of such an address often holds a key.
    call.audit("add_webhook", "", webhook.id() + " " + URI.create(webhook.url()).getHost());
    call.created(webhook);
  }

  private void remove(Call call) {
    if (!parts.webhooks().remove(call.id())) {
      throw new NotFoundResponse("no webhook has this id");
    }
    call.audit("remove_webhook", "", call.id());
  }

  private WebhookView view(Webhook webhook) {
    return new WebhookView(
        webhook.id(),
        webhook.url(),
        webhook.ward(),
        webhook.priorities(),
        parts.deliveries().waitingFor(webhook),
        parts.courier().outcome(webhook).orElse(null));
  }
}
