package org.plumbline.influx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Percent escapes for what line protocol cannot carry. It has no way to write a newline or a final
 * backslash in a tag, and the versions disagree on backslashes elsewhere. Different texts stay
 * different, and ordinary ones, "12% of the time" included, stay as they are.
 */
final class Escapes {
  private static final String CODE = "([0-9A-F]{2}|u[0-9A-F]{4})";
  private static final Pattern UNSAFE = Pattern.compile("[\\\\\\p{Cc}\\p{Cs}]|%(?=" + CODE + ")");
  private static final Pattern ESCAPE = Pattern.compile("%" + CODE);

  private Escapes() {}

  static String encode(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            match -> {
              int code = match.group().charAt(0);
              return code <= 0xFF ? "%%%02X".formatted(code) : "%%u%04X".formatted(code);
            });
  }

  static String decode(String stored) {
    return ESCAPE
        .matcher(stored)
        .replaceAll(
            match -> {
              char code = (char) Integer.parseInt(match.group(1).replace("u", ""), 16);
              return Matcher.quoteReplacement(String.valueOf(code));
            });
  }
}
