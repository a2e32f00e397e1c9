package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Bytes on the wire, the script's size, and memory on both sides. */
final class FootprintBench implements Bench.Part {
  private static final int GRIDS = 20;

  @Override
  public String name() {
    return "footprint";
  }

  @Override
  public void run(Report report, boolean brief) throws IOException {
    bytesOfAJump(report, 20, 3);
    if (!brief) {
      bytesOfAJump(report, 200, 0);
      bytesOfAJump(report, 1000, 50);
    }
    scriptSize(report);
    heapPerGrid(report, brief ? 1 : 3);
    longScroll(report, brief ? 5_000 : 100_000);
  }

  private static void bytesOfAJump(Report report, int columns, int timesFewer) {
    List<Integer> ours = responsesOfAJump(() -> Contenders.deepGrid(columns, false));
    List<Integer> vaadin = responsesOfAJump(() -> Contenders.vaadinGrid(columns, false));
    double ratio = sum(vaadin) / sum(ours);
    report.add(
        "Uncompressed bytes for one jump, %,d columns".formatted(columns),
        describe(ours),
        "Vaadin Grid: " + describe(vaadin),
        "1/" + Report.number(ratio),
        Report.verdict(
            (timesFewer == 0 ? "" : "1/" + timesFewer + ", ") + "one round trip",
            ratio >= timesFewer && ours.size() == 1));
  }

  private static List<Integer> responsesOfAJump(Supplier<Component> view) {
    try (BenchPage page = BenchPage.of(view).rest()) {
      return page.responsesOf(() -> page.call("jump", 654_321));
    }
  }

  private static void scriptSize(Report report) throws IOException {
    double ours;
    try (var scripts = Files.newDirectoryStream(Path.of("../frontend/dist/scripts"), "grid-*.js")) {
      ours = gzipped(scripts.iterator().next());
    }
    double ag = gzipped(BenchPage.agGrid());
    report.add(
        "The grid's script, gzipped, with Lit",
        kilobytes(ours),
        "AG Grid Community, whole: " + kilobytes(ag),
        "1/" + Report.number(ag / ours),
        Report.verdict("at most 45 KB", ours <= 45_000));
  }

  private static void heapPerGrid(Report report, int repeats) {
    Samples ours = new Samples("KB");
    Samples vaadin = new Samples("KB");
    for (int i = 0; i < repeats; i++) {
      ours.add(heapOfOne(() -> Contenders.deepGrid(20, false)) / 1000);
      vaadin.add(heapOfOne(() -> Contenders.vaadinGrid(20, false)) / 1000);
    }
    report.times("Server heap per open grid, 20 columns", ours, "Vaadin Grid", vaadin, 1.0);
  }

  /** What the heap loses when grids are removed from an open page, each as large as the window. */
  private static double heapOfOne(Supplier<Component> grid) {
    Div grids = new Div();
    Supplier<Component> view =
        () -> {
          Stream.generate(grid).limit(GRIDS).forEach(grids::add);
          grids.setSizeFull();
          grids.getElement().addEventListener("clear", event -> grids.removeAll());
          grids.setId("grids");
          return grids;
        };
    try (BenchPage page = BenchPage.of(view).rest()) {
      double with = serverHeap();
      page.responsesOf(() -> page.evaluate("void grids.dispatchEvent(new Event('clear'))", null));
      return (with - serverHeap()) / GRIDS;
    }
  }

  private static void longScroll(Report report, int rows) {
    try (BenchPage page = BenchPage.of(() -> Contenders.deepGrid(20, false)).rest()) {
      double[] before = afterScrolling(page, 2_000);
      double[] after = afterScrolling(page, rows);
      String[] names = {"Server heap, KB", "Browser heap, KB", "DOM nodes"};
      for (int i = 0; i < names.length; i++) {
        report.add(
            "%s, after scrolling through %,d rows".formatted(names[i], rows),
            Report.number(after[i]),
            "before: " + Report.number(before[i]),
            Report.number(after[i] / before[i]),
            Report.verdict("flat, within 10%", after[i] <= 1.1 * before[i]));
      }
    }
  }

  private static double[] afterScrolling(BenchPage page, int rows) {
    page.call("scroll", Map.of("frames", rows / 20, "y", 20 * 36));
    page.rest().collectGarbage();
    return new double[] {
      serverHeap() / 1000, page.metric("JSHeapUsedSize") / 1000, page.metric("Nodes")
    };
  }

  private static double serverHeap() {
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static double gzipped(Path file) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(bytes)) {
      Files.copy(file, zip);
    }
    return bytes.size();
  }

  private static double sum(List<Integer> sizes) {
    return sizes.stream().mapToInt(Integer::intValue).sum();
  }

  private static String describe(List<Integer> responses) {
    return kilobytes(sum(responses)) + " in " + responses.size();
  }

  private static String kilobytes(double bytes) {
    return Report.number(bytes / 1000) + " KB";
  }
}
