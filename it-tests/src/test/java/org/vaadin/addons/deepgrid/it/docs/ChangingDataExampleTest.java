package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;

class ChangingDataExampleTest {
  record Ticket(int id, String state) {}

  @Test
  void anItemWithAnIdStaysSelectedThoughItChanges() {
    DeepGrid<Ticket> grid = new DeepGrid<>();
    CallbackDataProvider.FetchCallback<Ticket, Void> fetch =
        query -> Stream.of(new Ticket(1, "open")).skip(query.getOffset()).limit(query.getLimit());
    CallbackDataProvider.CountCallback<Ticket, Void> count = query -> 1;
    // docs:start
    grid.setItems(new CallbackDataProvider<>(fetch, count, Ticket::id));
    // docs:end

    grid.select(new Ticket(1, "open"));

    assertThat(grid.isSelected(new Ticket(1, "closed"))).isTrue();
  }
}
