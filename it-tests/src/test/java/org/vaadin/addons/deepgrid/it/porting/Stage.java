package org.vaadin.addons.deepgrid.it.porting;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.function.Supplier;

/** A page that is used by what it shows, so that it serves any make of grid. */
public interface Stage {
  <C extends Component> C show(Supplier<C> view);

  void change(Runnable onServer);

  <V> V ask(Supplier<V> onServer);

  void click(String text);

  void shiftClick(String text);

  /** Clicks the checkbox that stands on the line of a text. */
  void tick(String text);

  /** Types over the text of the focused field, and leaves it. */
  void overtype(String text);

  /** Drags the row of one text onto that of another. */
  void drag(String text, String target);

  /** The texts in sight that match a pattern, from the top and then from the left. */
  List<String> texts(String regex);

  boolean hasCheckboxBeside(String text);

  int checkboxes();
}
