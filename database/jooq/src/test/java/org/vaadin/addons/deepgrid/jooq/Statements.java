package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.Query;

/** Records the statements that run through {@link #dsl()}. */
final class Statements {
  private final List<Query> queries = new CopyOnWriteArrayList<>();
  private final DSLContext dsl;

  Statements(DSLContext plain) {
    ExecuteListener listener = ExecuteListener.onExecuteStart(run -> queries.add(run.query()));
    dsl = plain.configuration().deriveAppending(listener).dsl();
  }

  DSLContext dsl() {
    return dsl;
  }

  /** The statements that the work runs. */
  List<Query> of(Runnable work) {
    queries.clear();
    work.run();
    return List.copyOf(queries);
  }

  /** How many of the work's statements contain the text. */
  long count(String text, Runnable work) {
    return of(work).stream().filter(query -> dsl.render(query).contains(text)).count();
  }
}
