package org.plumbline.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.plumbline.cli.Main;

/** What one run of the command line gave. */
public record Cli(int status, String out, String err) {
  /** Runs a command in this process; paths and numbers may be passed as they are. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }
}
