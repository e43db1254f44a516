package org.plumbline.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.plumbline.domain.InputException;

/**
 * A model as bytes: a mark, the format's version, the length and SHA-256 of what follows, then the
 * model, deflated. The file holds only numbers and names, so reading one runs none of its content.
 */
public final class ModelFile {
  /** The largest file that is read or written. */
  public static final int MAX_BYTES = 32 << 20;

  static final int VERSION = 1;
  static final int MAX_UNPACKED_BYTES = 64 << 20;

  private static final byte[] MARK = "PLUMBMDL".getBytes(StandardCharsets.US_ASCII);
  private static final int DIGEST_BYTES = 32;
  private static final int HEADER_BYTES = MARK.length + 2 * Integer.BYTES + DIGEST_BYTES;
  private static final String COPY_AGAIN = "; copy it again, or train it again";

  private ModelFile() {}

  public static Model read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder; give a file that 'plumbline train' wrote");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in.readNBytes(MAX_BYTES + 1), file.toString());
    }
  }

  /** Refuses bad bytes with an {@link InputException} that starts with {@code source}. */
  public static Model read(byte[] file, String source) {
    if (!Arrays.equals(Arrays.copyOf(file, MARK.length), MARK)) {
      throw new InputException(
          source + ": is not a Plumbline model; give a file that 'plumbline train' wrote");
    }
    if (file.length > MAX_BYTES) {
      throw tooLarge(source);
    }
    byte[] packed = verified(file, source);
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      byte[] content = in.readNBytes(MAX_UNPACKED_BYTES + 1);
      if (content.length <= MAX_UNPACKED_BYTES) {
        return Decoder.decode(content);
      }
    } catch (IOException | IllegalArgumentException | InputException e) {
      throw new InputException(
          source + ": the model cannot be run (" + e.getMessage() + "); train it again", e);
    }
    throw tooLarge(source);
  }

  private static byte[] verified(byte[] file, String source) {
    if (file.length < HEADER_BYTES) {
      throw new InputException(source + ": the model is cut short" + COPY_AGAIN);
    }
    ByteBuffer header = ByteBuffer.wrap(file).position(MARK.length);
    int version = header.getInt();
    if (version != VERSION) {
      throw new InputException(
          "%s: the model has format %s and this release reads format %s; upgrade, or train it again"
              .formatted(source, version, VERSION));
    }
    int length = header.getInt();
    byte[] digest = new byte[DIGEST_BYTES];
    header.get(digest);
    byte[] packed = Arrays.copyOfRange(file, HEADER_BYTES, file.length);
    if (packed.length < length) {
      throw new InputException(source + ": the model is cut short" + COPY_AGAIN);
    }
    if (packed.length != length || !Arrays.equals(digest, sha256(packed))) {
      throw new InputException(source + ": the model is damaged (wrong checksum)" + COPY_AGAIN);
    }
    return packed;
  }

  public static byte[] write(Model model) {
    byte[] content = Encoder.encode(model);
    byte[] file = seal(content);
    if (content.length > MAX_UNPACKED_BYTES || file.length > MAX_BYTES) {
      throw tooLarge(model.id());
    }
    return file;
  }

  /** Replaces the file in one step, so that nobody reads half a model. */
  public static void write(Model model, Path file) throws IOException {
    Path target = file.toAbsolutePath();
    Path draft = target.resolveSibling("." + target.getFileName() + ".part");
    Files.createDirectories(target.getParent());
    try {
      Files.write(draft, write(model));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** How many bytes a part adds to a file. */
  public static int sizeOf(Part part) {
    return seal(Encoder.encode(part)).length - HEADER_BYTES;
  }

  static byte[] seal(byte[] content) {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] packed = deflated.toByteArray();
    ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + packed.length);
    return file.put(MARK)
        .putInt(VERSION)
        .putInt(packed.length)
        .put(sha256(packed))
        .put(packed)
        .array();
  }

  static String fingerprint(Model model) {
    return HexFormat.of().formatHex(sha256(Encoder.encode(model)), 0, 4);
  }

  private static InputException tooLarge(String source) {
    return new InputException(
        "%s: a model may take %s MB, or %s MB unpacked, and this is larger; train a smaller kind"
            .formatted(source, MAX_BYTES >> 20, MAX_UNPACKED_BYTES >> 20));
  }

  private static byte[] sha256(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
