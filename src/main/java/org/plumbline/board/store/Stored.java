package org.plumbline.board.store;

import java.nio.charset.StandardCharsets;
import org.plumbline.domain.Command;
import org.plumbline.domain.Output;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** Records as text for a column, in the same versioned form that they have on their topics. */
public final class Stored {
  private Stored() {}

  public static String text(Output output) {
    return new String(Messages.encode(output), StandardCharsets.UTF_8);
  }

  static String text(Command command) {
    return new String(Messages.encode(command), StandardCharsets.UTF_8);
  }

  public static <T> T read(String text, Class<T> type) {
    try {
      return Messages.decode(text.getBytes(StandardCharsets.UTF_8), type);
    } catch (WireException e) {
      throw new IllegalStateException("the board's database is damaged: " + e.detail(), e);
    }
  }
}
