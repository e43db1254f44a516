package org.plumbline.board.store;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.bouncycastle.crypto.digests.SHA256Digest;

/** Random ids and secrets, and the digests that secrets are stored as. */
public final class Tokens {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Tokens() {}

  /** An id such as {@code p-3fa85f64d2}. It says nothing about what it names. */
  public static String id(String prefix) {
    return prefix + "-" + HexFormat.of().formatHex(bytes(5));
  }

  /** 192 random bits, safe in a URL, a cookie or a header. */
  public static String secret() {
    return HexFormat.of().formatHex(bytes(24));
  }

  public static byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  public static String sha256(String secret) {
    byte[] input = secret.getBytes(StandardCharsets.UTF_8);
    SHA256Digest digest = new SHA256Digest();
    digest.update(input, 0, input.length);
    byte[] output = new byte[digest.getDigestSize()];
    digest.doFinal(output, 0);
    return HexFormat.of().formatHex(output);
  }
}
