package org.vaadin.addons.deepgrid.jooq;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.CloseableDSLContext;
import org.jooq.impl.DSL;

/** A MariaDB server on loopback, which lives as long as the JVM. */
final class MariaDb {
  private static String url;

  private MariaDb() {}

  /** The address of a new, empty database. Without the server's program, the test is skipped. */
  static synchronized String newDatabase() {
    if (url == null) {
      Optional<Path> program = program();
      String absent = "MariaDB is not tested: mariadbd is not on the PATH or in /usr/sbin";
      if (program.isEmpty()) {
        System.err.println(absent);
      }
      assumeTrue(program.isPresent(), absent);
      url = start(program.get());
    }
    String name = "test_" + UUID.randomUUID().toString().substring(0, 8);
    try (CloseableDSLContext server = DSL.using(url)) {
      server.execute("create database " + name + " character set utf8mb4");
    }
    return url + name;
  }

  private static Optional<Path> program() {
    String folders = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
    return Stream.of(folders.split(File.pathSeparator))
        .map(folder -> Path.of(folder, "mariadbd"))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static String start(Path program) {
    try {
      Path data = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "mariadb");
      int port;
      try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        port = free.getLocalPort();
      }
      Process server =
          new ProcessBuilder(
                  program.toString(),
                  "--no-defaults",
                  "--user=" + System.getProperty("user.name"),
                  "--datadir=" + data,
                  "--socket=test.sock",
                  "--bind-address=127.0.0.1",
                  "--port=" + port,
                  "--skip-grant-tables",
                  "--innodb-log-file-size=16M",
                  "--innodb-flush-log-at-trx-commit=0")
              .redirectErrorStream(true)
              .redirectOutput(data.resolve("server.log").toFile())
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
      String address = "jdbc:mariadb://127.0.0.1:" + port + "/";
      Queries.until(() -> !server.isAlive() || answers(address));
      if (!server.isAlive()) {
        throw new IOException(Files.readString(data.resolve("server.log")));
      }
      return address;
    } catch (IOException e) {
      throw new UncheckedIOException("MariaDB did not start", e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean answers(String address) {
    try (var connection = DriverManager.getConnection(address)) {
      return true;
    } catch (SQLException notYet) {
      return false;
    }
  }
}
