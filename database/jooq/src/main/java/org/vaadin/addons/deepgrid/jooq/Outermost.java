package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.impl.DSL;

/**
 * The outermost clauses of a select, read from its SQL. jOOQ's model does not show a UNION, nor the
 * ORDER BY that follows one.
 *
 * @param masked the SQL, with what is in quotes or parentheses blanked out
 */
record Outermost(String sql, String masked) {
  private static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"[^\"]*+\"|`[^`]*+`");
  private static final Pattern SET_OPERATION =
      Pattern.compile("(?i)\\b(union|except|intersect)\\b");
  private static final Pattern ORDER_BY =
      Pattern.compile("(?is)\\border\\s+by\\s(.*?)(?=\\b(?:limit|offset|fetch|for)\\b|$)");

  static Outermost of(Select<?> select) {
    String sql = DSL.using(SQLDialect.DEFAULT).render(select);
    char[] masked =
        QUOTED.matcher(sql).replaceAll(quoted -> "_".repeat(quoted.group().length())).toCharArray();
    int depth = 0;
    for (int i = 0; i < masked.length; i++) {
      depth += masked[i] == '(' ? 1 : masked[i] == ')' ? -1 : 0;
      masked[i] = depth > 0 ? '_' : masked[i];
    }
    return new Outermost(sql, new String(masked));
  }

  boolean hasSetOperation() {
    return SET_OPERATION.matcher(masked).find();
  }

  /** The SQL of each term of the ORDER BY. */
  List<String> orderBy() {
    Matcher clause = ORDER_BY.matcher(masked);
    if (!clause.find()) {
      return List.of();
    }
    return Pattern.compile("[^,]+")
        .matcher(masked)
        .region(clause.start(1), clause.end(1))
        .results()
        .map(term -> sql.substring(term.start(), term.end()).trim())
        .toList();
  }

  /** Whether this is another select with an ORDER BY at its end, and no more. */
  boolean onlyOrders(Outermost other) {
    return sql.startsWith(other.sql + " order by ");
  }
}
