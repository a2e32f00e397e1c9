package org.vaadin.addons.deepgrid.it.bench;

import static org.vaadin.addons.deepgrid.it.bench.BenchData.BY_CUSTOMER;

/** The measures of {@link DatabaseBench} that need an index, on 100 million rows. */
final class ScaleBench implements Bench.Part {
  static final String NAME = "scale";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void run(Report report, boolean brief) {
    BenchData small = BenchData.open(1_000_000);
    BenchData huge = BenchData.open(100_000_000);
    var measures = new DatabaseBench().prepare(report, brief);
    measures.warmPages(small, huge, BY_CUSTOMER, "three text columns");
    measures.coldJumps(huge);
    measures.landmarkBytes(huge);
  }
}
