package org.plumbline.gateway;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/**
 * What a device shows the gateway. The registry keeps only its digest. A fast hash is enough, since
 * the secret is 256 random bits and no password.
 */
public record DeviceToken(String secret) {
  private static final SecureRandom RANDOM = new SecureRandom();

  public static DeviceToken issue() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return new DeviceToken("plb_" + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
  }

  /** The digest in hex, as {@code Device.tokenSha256} holds it. */
  public String sha256() {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Keeps the secret out of logs. */
  @Override
  public String toString() {
    return "a device token";
  }
}
