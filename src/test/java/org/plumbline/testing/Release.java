package org.plumbline.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The release that this checkout builds. */
public final class Release {
  private Release() {}

  /** The first version in the POM, which is the project's own. */
  public static String version() throws IOException {
    return Files.readString(Path.of("pom.xml")).split("</?version>", 3)[1];
  }
}
