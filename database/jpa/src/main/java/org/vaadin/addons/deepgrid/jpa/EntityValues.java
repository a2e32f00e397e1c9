package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.criteria.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Places;

/**
 * Reads one page of a property's values. Groups come in large cached blocks, since a grid needs
 * their number. A list of values does not, so with an index its statement stops at the page's end.
 */
final class EntityValues {
  private static final String USE = "filtered by its values";

  private EntityValues() {}

  static void check(EntityModel<?> model, String name) {
    EntityProperty property;
    try {
      property = model.property(name);
    } catch (IllegalArgumentException unknown) {
      // The column may be given its property later. If not, the query reports it.
      return;
    }
    property.plain(USE);
  }

  static <T> List<Group> page(ProviderState<T> state, String name, Query<?, RowFilter> query) {
    Places.checkRange(query);
    RowFilter filter = query.getFilter().orElse(null);
    EntityRows<T> rows = state.rows(filter);
    EntityProperty property = rows.model().property(name).plain(USE);
    if (property.conversion() != null) {
      if (FilterClause.compared(filter).anyMatch(name::equals)) {
        // Reading the groups tells the conversion in which ways each value is stored.
        EntityGroups.of(state.rows(null), name).count();
      }
      // Stored values that are read as one may lie on different pages, and only groups join them.
      return EntityGroups.of(rows, name).page(List.of(), query);
    } else if (query.getLimit() == 0) {
      return List.of();
    }
    rows.engine().learnTypes(List.of(property));
    EntityOrder.Term ascending = rows.engine().definition.sorting().term(name, property, false);
    List<@Nullable Object[]> page =
        rows.engine()
            .run(
                session -> {
                  EntitySelect<T> select = rows.select(session);
                  Expression<?> value = select.at().operand(property);
                  select.orderBy(ascending.sort(select.at(), value, true));
                  return session.list(
                      Tallies.select(select, List.of(), property),
                      query.getOffset(),
                      query.getLimit());
                });
    return page.stream()
        .map(row -> new Group(row[1], Figures.clamp(EntitySelect.number(row[0])), List.of()))
        .toList();
  }
}
