package org.plumbline.board.paging;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Set;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;
import org.plumbline.board.store.Tokens;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Priority;

/**
 * A receiver of alarms.
 *
 * @param ward only this ward's alarms, and those on no ward; empty for all
 * @param secret {@code whsec_} and the signing key in Base64
 */
public record Webhook(String id, String url, String ward, Set<Priority> priorities, String secret) {
  private static final String SECRET_PREFIX = "whsec_";

  static String newSecret() {
    return SECRET_PREFIX + Base64.getEncoder().encodeToString(Tokens.bytes(24));
  }

  boolean wants(Alert alert, String presentWard) {
    return priorities.contains(alert.priority())
        && (ward.isEmpty() || presentWard.isEmpty() || ward.equalsIgnoreCase(presentWard));
  }

  /** Covers the id and the time as well as the body, so a receiver can refuse a replay. */
  String signature(String messageId, long epochSeconds, String body) {
    HMac mac = new HMac(new SHA256Digest());
    mac.init(
        new KeyParameter(Base64.getDecoder().decode(secret.substring(SECRET_PREFIX.length()))));
    byte[] signed = (messageId + "." + epochSeconds + "." + body).getBytes(StandardCharsets.UTF_8);
    mac.update(signed, 0, signed.length);
    byte[] signature = new byte[mac.getMacSize()];
    mac.doFinal(signature, 0);
    return "v1," + Base64.getEncoder().encodeToString(signature);
  }
}
