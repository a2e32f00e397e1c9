package org.vaadin.addons.deepgrid.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Main-thread time per frame, and frames with an unloaded row, at 100 px a frame. */
final class ScrollBench implements Bench.Part {
  private static final int FRAMES = 60;
  private static final int TURNS = 3;
  private static final String OURS = "Deep Grid";
  private static final String VAADIN = "Vaadin Grid";
  private static final String AG = "AG Grid";
  private static final String BARE = "bare DOM";
  private static final String MERGED = "merged and frozen";

  private final BarChart chart =
      new BarChart("Main-thread milliseconds per frame, scrolling 100 px a frame");
  private Report report;
  private boolean brief;

  @Override
  public String name() {
    return "scroll";
  }

  @Override
  public void run(Report report, boolean brief) throws IOException {
    this.report = report;
    this.brief = brief;
    for (int columns : brief ? new int[] {20} : new int[] {20, 200, 1000}) {
      down(columns);
      mergedAndFrozen(columns);
    }
    if (!brief) {
      peers("Frame, scrolling sideways, 200 columns", 200, false, "x");
      peers("Frame, measured row heights, 20 columns", 20, true, "y");
      peers("Frame, measured row heights, 200 columns", 200, true, "y");
    }
    unloadedFrames("row, loopback", 20, "y", 0, 0.0);
    if (!brief) {
      unloadedFrames("row, 100 ms latency", 20, "y", 100, 2.0);
      unloadedFrames("column, scrolling sideways", 200, "x", 0, null);
    }
    Files.writeString(Path.of("target", "frames.svg"), chart.toSvg());
  }

  private void down(int columns) {
    Map<String, Supplier<BenchPage>> pages = contenders(columns, false);
    pages.put(BARE, () -> BenchPage.of("bare", Map.of("columns", columns)));
    Map<String, Samples> times = frameTimes(pages, "y", TURNS);
    String width = "%,d columns".formatted(columns);
    String measure = "Frame, scrolling down, " + width;
    report.times(measure, times.get(OURS), VAADIN, times.get(VAADIN), null);
    report.times(measure, times.get(OURS), AG, times.get(AG), 0.5);
    report.times(measure, times.get(OURS), BARE, times.get(BARE), 1.5);
    Stream.of(OURS, AG, VAADIN, BARE)
        .forEach(name -> chart.add(width, name, times.get(name).median()));
  }

  /** The two differ by less than one sample does from the next, so they take more turns. */
  private void mergedAndFrozen(int columns) {
    Map<String, Supplier<BenchPage>> pages = new LinkedHashMap<>();
    pages.put(OURS, () -> BenchPage.of(() -> Contenders.deepGrid(columns, false)));
    pages.put(MERGED, () -> BenchPage.of(() -> Contenders.mergedAndFrozen(columns)));
    Map<String, Samples> times = frameTimes(pages, "y", 3 * TURNS);
    String measure = "Frame, scrolling down, %,d columns, %s".formatted(columns, MERGED);
    report.times(measure, times.get(MERGED), "plain", times.get(OURS), 1.2);
  }

  private void peers(String measure, int columns, boolean measured, String axis) {
    Map<String, Samples> times = frameTimes(contenders(columns, measured), axis, TURNS);
    report.times(measure, times.get(OURS), VAADIN, times.get(VAADIN), 1.0);
    report.times(measure, times.get(OURS), AG, times.get(AG), 1.0);
  }

  private static Map<String, Supplier<BenchPage>> contenders(int columns, boolean measured) {
    Map<String, Supplier<BenchPage>> pages = new LinkedHashMap<>();
    pages.put(OURS, () -> BenchPage.of(() -> Contenders.deepGrid(columns, measured)));
    pages.put(VAADIN, () -> BenchPage.of(() -> Contenders.vaadinGrid(columns, measured)));
    pages.put(AG, () -> Contenders.agGrid(columns, measured, 0));
    return pages;
  }

  /** The contenders take turns, each alone in the browser. Its first scroll only warms it up. */
  private Map<String, Samples> frameTimes(
      Map<String, Supplier<BenchPage>> contenders, String axis, int turns) {
    Map<String, Samples> times = new HashMap<>();
    for (int turn = 0; turn < (brief ? turns / TURNS : turns); turn++) {
      contenders.forEach(
          (name, opener) -> {
            try (BenchPage page = opener.get().rest()) {
              frameTime(page, axis);
              Samples samples = times.computeIfAbsent(name, key -> Samples.milliseconds());
              samples.add(frameTime(page, axis));
              samples.add(frameTime(page, axis));
              if (axis.equals("y") && page.call("firstIndex", null) < FRAMES) {
                throw new IllegalStateException(
                    name + " did not scroll, so its time means nothing");
              }
            }
          });
    }
    return times;
  }

  private static double frameTime(BenchPage page, String axis) {
    double before = page.metric("TaskDuration");
    page.call("scroll", Map.of("frames", FRAMES, axis, 100));
    double spent = page.metric("TaskDuration") - before;
    page.rest();
    return spent * 1000 / FRAMES;
  }

  private void unloadedFrames(String what, int columns, String axis, int latency, Double target) {
    double ours =
        unloadedShare(BenchPage.of(() -> Contenders.deepGrid(columns, false)), axis, latency);
    double vaadin =
        unloadedShare(BenchPage.of(() -> Contenders.vaadinGrid(columns, false)), axis, latency);
    double ag = unloadedShare(Contenders.agGrid(columns, false, latency), axis, 0);
    report.add(
        "Frames with an unloaded " + what,
        Report.number(ours) + "%",
        "%s: %s%%; %s: %s%%".formatted(VAADIN, Report.number(vaadin), AG, Report.number(ag)),
        "",
        target == null ? "" : Report.verdict("at most " + target.intValue() + "%", ours <= target));
  }

  private double unloadedShare(BenchPage opened, String axis, int latency) {
    int frames = brief ? 60 : axis.equals("x") ? 200 : 400;
    try (BenchPage page = opened.rest()) {
      page.addLatency(latency);
      return 100 * page.call("scroll", Map.of("frames", frames, axis, 100, "watch", true)) / frames;
    }
  }
}
