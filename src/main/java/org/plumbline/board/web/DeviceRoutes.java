package org.plumbline.board.web;

import io.javalin.http.NotFoundResponse;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.store.Json;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Device;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Placement;

/** Devices: who wears which and how, and the tokens that they show the gateway. */
final class DeviceRoutes {
  /** An empty subject puts the device in the drawer; an empty axis is left to be found. */
  record DeviceForm(
      @Nullable String subject,
      @Nullable Placement placement,
      @Nullable String up,
      @Nullable String forward) {

    Mount mount() {
      return new Mount(Forms.required("placement", placement), axis(up), axis(forward));
    }

    private static @Nullable Axis axis(@Nullable String text) {
      return text == null || text.isBlank() ? null : Axis.parse(text);
    }
  }

  record DeviceView(
      String id, String subject, Placement placement, String up, String forward, boolean hasToken) {

    static DeviceView of(Device device) {
      Mount mount = device.mount();
      return new DeviceView(
          device.id(),
          device.subject(),
          mount.placement(),
          mount.up() == null ? "" : mount.up().toString(),
          mount.forward() == null ? "" : mount.forward().toString(),
          !device.tokenSha256().isEmpty());
    }
  }

  record NewToken(String token) {}

  private final Parts parts;

  DeviceRoutes(Parts parts) {
    this.parts = parts;
  }

  void addTo(Api api) {
    api.get("/devices", Access.STAFF, this::list);
    api.put("/devices/{id}", Access.STAFF, this::give);
    api.delete("/devices/{id}", Access.ADMIN, this::remove);
    api.post("/devices/{id}/token", Access.ADMIN, this::renewToken);
  }

  private void list(Call call) {
    call.answer(parts.census().devices().stream().map(DeviceView::of).toList());
  }

  private void give(Call call) {
    Forms.requiredLine("the device's id", call.id(), 128);
    DeviceForm form = call.body(DeviceForm.class);
    String subject = Forms.line("subject", form.subject(), 128);
    parts.admissions().give(call.id(), subject, form.mount());
    DeviceView view = DeviceView.of(device(call));
    call.audit("give_device", subject, Json.write(view));
    call.answer(view);
  }

  private void remove(Call call) {
    Device device = device(call);
    parts.admissions().remove(device);
    call.audit("remove_device", device.subject(), device.id());
  }

  private void renewToken(Call call) {
    String token = parts.admissions().newToken(device(call));
    call.audit("new_device_token", "", call.id());
    call.created(new NewToken(token));
  }

  private Device device(Call call) {
    return parts
        .census()
        .device(call.id())
        .orElseThrow(() -> new NotFoundResponse("no device with this id is registered"));
  }
}
