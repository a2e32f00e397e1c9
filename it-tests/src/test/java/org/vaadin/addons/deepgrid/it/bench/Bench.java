package org.vaadin.addons.deepgrid.it.bench;

import java.util.ArrayList;
import java.util.List;

/** Runs the benchmarks and prints one table. {@code scripts/bench} calls it. */
public final class Bench {

  /** A group of measures that adds its lines to the table. */
  interface Part {
    /** The word that selects this part on the command line. */
    String name();

    /** Measures; {@code brief} asks for fewer repeats. */
    void run(Report report, boolean brief) throws Exception;
  }

  private static final List<Part> PARTS =
      List.of(
          new ScrollBench(),
          new FootprintBench(),
          new JumpBench(),
          new DatabaseBench(),
          new ScansBench(),
          new ReportsBench(),
          new ValuesBench(),
          new UnindexedBench(),
          new JpaBench(),
          new JpaDatabaseBench(),
          new TextBench(),
          new MemoryBench(),
          new PasteBench(),
          new ExportBench(),
          new ScaleBench());

  private Bench() {}

  public static void main(String[] args) throws Exception {
    List<String> wanted = new ArrayList<>(List.of(args));
    boolean brief = wanted.remove("--short");
    List<String> names = PARTS.stream().map(Part::name).toList();
    if (!names.containsAll(wanted)) {
      System.err.println("Usage: scripts/bench [--short] [" + String.join("] [", names) + "]");
      System.exit(2);
    }
    if (wanted.isEmpty()) {
      wanted.addAll(brief ? List.of("scroll", "footprint", "jump") : names);
      wanted.remove(ScaleBench.NAME);
    }
    if (wanted.contains(JpaBench.NAME)) {
      wanted.removeIf(JpaDatabaseBench.NAME::equals);
    }
    // The servers' threads would keep a failed run alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              System.exit(1);
            });
    var report = new Report();
    for (Part part : PARTS) {
      if (wanted.contains(part.name())) {
        part.run(report, brief);
      }
    }
    System.out.println(report + " Chromium " + BenchPage.browserVersion() + ", with no GPU.");
    System.exit(0);
  }
}
