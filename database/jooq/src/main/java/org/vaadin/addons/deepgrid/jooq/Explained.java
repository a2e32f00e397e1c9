package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.Select;

/** PostgreSQL's plan for a select, in the units of its cost estimates. */
record Explained(List<String> lines) {
  private static final Pattern SORT = Pattern.compile("(^|->  )(Incremental )?Sort  \\(");
  private static final Pattern TABLE_SCAN = Pattern.compile("(^|->  )(Parallel )?Seq Scan on ");
  private static final Pattern ESTIMATE =
      Pattern.compile("\\(cost=[\\d.]+\\.\\.([\\d.]+) rows=(\\d+) width=(\\d+)\\)$");

  /** What one node of a plan is expected to cost and to give. */
  record Node(double cost, double rows, double width) {}

  static Explained of(Database database, Select<?> select) {
    return new Explained(
        database
            .run(dsl -> dsl.fetch(Sql.statement("explain {0}", select)))
            .map(line -> String.valueOf(line.get(0))));
  }

  boolean sorts() {
    return lines.stream().anyMatch(line -> SORT.matcher(line).find());
  }

  boolean scansTable() {
    return lines.stream().anyMatch(line -> TABLE_SCAN.matcher(line).find());
  }

  Node top() {
    return node(lines.get(0));
  }

  /** The node below the top: that of all rows, where the top is a LIMIT. */
  Node input() {
    return node(
        lines.stream().filter(line -> line.startsWith("  ->  ")).findFirst().orElse(lines.get(0)));
  }

  /** A server that only speaks PostgreSQL's protocol may print no estimates. */
  private static Node node(String line) {
    Matcher found = ESTIMATE.matcher(line);
    return found.find()
        ? new Node(number(found, 1), number(found, 2), number(found, 3))
        : new Node(0, 0, 0);
  }

  private static double number(Matcher found, int group) {
    return Double.parseDouble(found.group(group));
  }
}
