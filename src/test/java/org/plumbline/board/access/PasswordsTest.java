package org.plumbline.board.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordsTest {
  @Test
  void aHashFromTheArgon2ReferenceImplementationIsUnderstood() {
    String hash =
        "$argon2id$v=19$m=65536,t=2,p=1$c29tZXNhbHQ$CTFhFdXPJO1aFaMaO6Mm5c8y7cJHAph8ArZWb2GRPPc";
    assertThat(Passwords.matches("password", hash)).isTrue();
    assertThat(Passwords.matches("Password", hash)).isFalse();
  }

  @Test
  void anAccentMayBeTypedEitherWay() {
    assertThat(Passwords.matches("cafe\u0301 au lait", Passwords.hash("caf\u00e9 au lait")))
        .isTrue();
  }
}
