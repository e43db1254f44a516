package org.plumbline.domain;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** How constants are spelled in files and on topics: {@code STAIRS_UP} is {@code stairs_up}. */
public final class Labels {
  private Labels() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The constant that {@code text} spells in any letter case; {@code what} names it on failure. */
  public static <E extends Enum<E>> E parse(Class<E> type, String what, String text) {
    String name = text.strip().replace('-', '_').replace(' ', '_');
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(name)) {
        return constant;
      }
    }
    String choices =
        Arrays.stream(type.getEnumConstants()).map(Labels::of).collect(Collectors.joining(", "));
    throw new InputException(what + " '" + text + "' is not one of " + choices);
  }
}
