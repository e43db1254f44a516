package org.plumbline.influx;

import java.io.Serializable;
import okhttp3.HttpUrl;
import org.plumbline.domain.InputException;

/**
 * Where the history is kept. These settings are logged and sent to clusters, so they hold no
 * secret: the process that connects reads {@value #TOKEN}, or {@value #USER} and {@value
 * #PASSWORD}, from its own environment.
 *
 * @param retentionDays how long points are kept; 0 leaves that as the server has it
 */
public record InfluxSettings(String url, String database, int retentionDays)
    implements Serializable {
  public static final String DEFAULT_DATABASE = "plumbline";

  static final String TOKEN = "PLUMBLINE_INFLUX_TOKEN";
  static final String USER = "PLUMBLINE_INFLUX_USER";
  static final String PASSWORD = "PLUMBLINE_INFLUX_PASSWORD";

  public InfluxSettings {
    // No message repeats the URL, since it may hold a password.
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null) {
      throw new InputException("the InfluxDB URL is not one; write it like http://127.0.0.1:8086");
    }
    if (!parsed.username().isEmpty() || !parsed.password().isEmpty() || parsed.query() != null) {
      throw new InputException(
          "the InfluxDB URL holds a login or a query; remove it, and set %s, or %s and %s"
              .formatted(TOKEN, USER, PASSWORD));
    }
    if (!database.matches("\\w[\\w-]{0,63}")) {
      throw new InputException(
          "database '" + database + "' is not a usable name; use letters, digits, _ and -");
    }
    if (retentionDays < 0 || retentionDays > 36_500) {
      throw new InputException(
          "retention_days is " + retentionDays + "; give 1 to 36500, or 0 to leave it as it is");
    }
  }

  /** The usual database on this server. */
  public static InfluxSettings at(String url) {
    return new InfluxSettings(url, DEFAULT_DATABASE, 0);
  }
}
