package org.plumbline.embedded;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.plumbline.domain.InputException;

/** A folder that one process has to itself. The lock goes with the process, however that ends. */
public final class DataFolder implements AutoCloseable {
  private final Path path;
  private final FileChannel lock;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes the folder if need be, for its owner alone: it will hold health data. */
  public static DataFolder lock(Path folder) throws IOException {
    Path path = folder.toAbsolutePath().normalize();
    if (path.toString().contains(",")) {
      throw new InputException(folder + ": Kafka cannot use a path with a comma; choose another");
    }
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
      if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
      }
    }
    FileChannel channel = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
    if (!tryLock(channel)) {
      channel.close();
      throw new InputException(
          folder + ": another Plumbline is using it; stop that one, or give another --data-dir");
    }
    return new DataFolder(path, channel);
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  Path path() {
    return path;
  }

  public Path resolve(String name) {
    return path.resolve(name);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
