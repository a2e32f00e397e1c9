package org.vaadin.addons.deepgrid.demo.browse;

import com.vaadin.flow.component.html.Paragraph;
import java.sql.SQLException;
import org.jooq.exception.DataAccessException;

/** Tells the visitor why there is no grid. */
final class Problem extends Paragraph {
  private Problem(String text) {
    super(text);
    addClassName("message");
    getElement().setAttribute("role", "alert");
  }

  static Problem of(RuntimeException failure) {
    if (failure instanceof DataAccessException database) {
      SQLException cause = database.getCause(SQLException.class);
      return new Problem(
          "The database cannot be read: " + (cause == null ? database : cause).getMessage());
    }
    return new Problem(String.valueOf(failure.getMessage()));
  }
}
