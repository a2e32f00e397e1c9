package org.vaadin.addons.deepgrid.it.installed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A child process whose output goes to a file, and which closing stops. */
final class Program implements AutoCloseable {
  static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

  private static final Duration PATIENCE = Duration.ofMinutes(20);
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  private final Process process;
  private final Path log;

  private Program(Path jdk, Path folder, List<String> command, List<String> args)
      throws IOException {
    log = Files.createTempFile(folder, "output", ".log");
    var builder = new ProcessBuilder(new ArrayList<>(command));
    builder.command().addAll(args);
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    process = builder.start();
  }

  static Program java(Path jdk, Path folder, String... args) throws IOException {
    List<String> java = List.of(jdk.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1");
    return new Program(jdk, folder, java, List.of(args));
  }

  /** Runs Maven to its end, fails unless it succeeds, and returns its output. */
  static String maven(Path jdk, Path folder, List<String> args)
      throws IOException, InterruptedException {
    try (var maven =
        new Program(jdk, folder, List.of(WINDOWS ? "mvn.cmd" : "mvn", "-B", "-ntp"), args)) {
      assertThat(maven.exitCode()).withFailMessage(maven.ending()).isZero();
      return maven.output();
    }
  }

  /** Waits for the output to match, and returns the first group or else the whole match. */
  String await(String regex) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean ended = process.waitFor(50, TimeUnit.MILLISECONDS);
      Matcher match = Pattern.compile(regex).matcher(output());
      if (match.find()) {
        return match.group(match.groupCount());
      }
      if (ended || System.nanoTime() - deadline > 0) {
        throw new AssertionError("No '" + regex + "' in:\n" + ending());
      }
    }
  }

  int exitCode() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("ended").isTrue();
    return process.exitValue();
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  /** Ends the process with no chance to clean up. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      kill();
    }
  }

  private String ending() throws IOException {
    String output = output();
    return output.substring(Math.max(0, output.length() - 12_000));
  }
}
