package org.plumbline.board.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;
import org.plumbline.board.store.Tokens;
import org.plumbline.domain.InputException;

/** Argon2id hashes in the PHC string format, which carries its own costs. */
final class Passwords {
  private static final int SHORTEST = 10;
  private static final int LONGEST = 200;
  private static final int MEMORY_KIB = 19 * 1024;
  private static final int PASSES = 2;
  private static final int HASH_BYTES = 32;
  private static final Pattern PHC =
      Pattern.compile("\\$argon2id\\$v=19\\$m=(\\d+),t=(\\d+),p=1\\$([^$]+)\\$([^$]+)");

  /** A rush of logins must not take the memory and the cores that alarms need. */
  private static final Semaphore TURN = new Semaphore(1, true);

  private Passwords() {}

  static String hash(String password) {
    if (password.length() < SHORTEST || password.length() > LONGEST) {
      throw new InputException("a password has " + SHORTEST + " to " + LONGEST + " characters");
    }
    byte[] salt = Tokens.bytes(16);
    Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
    return String.join(
        "$",
        "$argon2id$v=19",
        "m=" + MEMORY_KIB + ",t=" + PASSES + ",p=1",
        base64.encodeToString(salt),
        base64.encodeToString(derive(password, salt, MEMORY_KIB, PASSES)));
  }

  /** With an empty hash this takes just as long, so timing does not tell who has an account. */
  static boolean matches(String password, String hash) {
    Matcher stored = PHC.matcher(hash);
    if (!stored.matches()) {
      derive(password, Tokens.bytes(16), MEMORY_KIB, PASSES);
      return false;
    }
    byte[] derived =
        derive(
            password,
            Base64.getDecoder().decode(stored.group(3)),
            Integer.parseInt(stored.group(1)),
            Integer.parseInt(stored.group(2)));
    return MessageDigest.isEqual(derived, Base64.getDecoder().decode(stored.group(4)));
  }

  private static byte[] derive(String password, byte[] salt, int memoryKib, int passes) {
    // A tablet and a desktop may compose the same accented letter differently.
    String normal = Normalizer.normalize(password, Normalizer.Form.NFKC);
    byte[] derived = new byte[HASH_BYTES];
    TURN.acquireUninterruptibly();
    try {
      Argon2BytesGenerator generator = new Argon2BytesGenerator();
      generator.init(
          new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
              .withSalt(salt)
              .withMemoryAsKB(memoryKib)
              .withIterations(passes)
              .withParallelism(1)
              .build());
      generator.generateBytes(normal.getBytes(StandardCharsets.UTF_8), derived);
    } finally {
      TURN.release();
    }
    return derived;
  }
}
