package org.vaadin.addons.deepgrid.demo.data;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL server on loopback whose files outlast the demo, and which survives a hard kill. */
final class EmbeddedDatabase implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final FileChannel lock;
  private final EmbeddedPostgres server;

  EmbeddedDatabase(Path folder) throws IOException, InterruptedException {
    Path home = Files.createDirectories(folder).toRealPath();
    // The operating system drops this lock however the JVM ends.
    lock = FileChannel.open(home.resolve("deep-grid.lock"), CREATE, WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new IllegalStateException(
          "Another demo is using " + home + ". Stop it, or pass another --demo.data-dir.");
    }
    Path data = home.resolve("deep-grid-postgres");
    stopOrphan(data);
    Path initialised = home.resolve("deep-grid.initialised");
    if (Files.notExists(initialised)) {
      FileSystemUtils.deleteRecursively(data);
    }
    LOG.info("Starting PostgreSQL in {}", data);
    server =
        EmbeddedPostgres.builder()
            .setDataDirectory(data)
            .setCleanDataDirectory(false)
            .setPGStartupWait(PATIENCE)
            .setLocaleConfig("locale", "C")
            .setServerConfig("listen_addresses", "127.0.0.1")
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .setServerConfig("wal_level", "minimal")
            .setServerConfig("max_wal_senders", "0")
            .setServerConfig("shared_buffers", "256MB")
            .setServerConfig("maintenance_work_mem", "256MB")
            .setServerConfig("random_page_cost", "1.1")
            .setServerConfig("jit", "off")
            .start();
    Files.writeString(initialised, "");
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/postgres?user=postgres";
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      server.close();
    }
  }

  /** A killed JVM leaves its server running; a killed server leaves its pid file. */
  private static void stopOrphan(Path data) throws IOException, InterruptedException {
    Path pidFile = data.resolve("postmaster.pid");
    if (Files.notExists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> orphan =
        Files.readAllLines(pidFile).stream()
            .limit(1)
            .filter(line -> line.matches("\\d{1,18}"))
            .findFirst()
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
            .filter(process -> serves(process, data));
    if (orphan.isPresent()) {
      LOG.info("Stopping the PostgreSQL server that an earlier demo left running");
      ProcessHandle postmaster = orphan.get();
      postmaster.children().forEach(ProcessHandle::destroy);
      postmaster.destroy();
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (Files.exists(pidFile) && postmaster.isAlive()) {
        if (System.nanoTime() - deadline > 0) {
          throw new IOException("PostgreSQL process " + postmaster.pid() + " does not stop");
        }
        Thread.sleep(50);
      }
    }
    Files.deleteIfExists(pidFile);
  }

  /** The pid may by now belong to another program. Windows tells a command but no arguments. */
  private static boolean serves(ProcessHandle process, Path data) {
    ProcessHandle.Info info = process.info();
    return info.commandLine()
        .map(line -> line.contains("postgres") && line.contains(data.toString()))
        .orElseGet(() -> info.command().orElse("").matches(".*embedded-pg.*postgres\\.exe"));
  }
}
