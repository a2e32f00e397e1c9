package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.DataProvider;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;

/**
 * Carries {@link SelectionRules} in a filter, since a new kind of filter would break the providers
 * that know every kind. Only a {@link Reader} is ever asked with such a filter.
 */
public final class RuleFilter {
  public static final RowFilter EVERY_ROW = new RowFilter.All(List.of());

  private static final String PROPERTY = "(selection rules)";

  /** A provider that turns these filters into its own conditions. */
  public interface Reader {}

  private RuleFilter() {}

  public static boolean isReadBy(DataProvider<?, ?> provider) {
    return Wrapping.innermost(provider) instanceof Reader;
  }

  /** Matches the rows that the rules select. */
  public static RowFilter of(SelectionRules<?> rules) {
    return RowFilter.oneOf(PROPERTY, List.of(rules));
  }

  /** What "all" means in a selection, whether it is simple or not. */
  public static @Nullable RowFilter allOf(ItemSelection<?> selection) {
    return selection.isSimple() ? selection.filter() : of(selection.rules());
  }

  /** Null for an ordinary filter. */
  @SuppressWarnings("unchecked") // The rules are for the items of the provider that is asked.
  public static <T> @Nullable SelectionRules<T> rulesOf(@Nullable RowFilter filter) {
    return filter instanceof RowFilter.OneOf carrier
            && carrier.property().equals(PROPERTY)
            && carrier.values().size() == 1
            && carrier.values().iterator().next() instanceof SelectionRules<?> rules
        ? (SelectionRules<T>) rules
        : null;
  }

  /** A filter less the parts that carry rules. */
  public static @Nullable RowFilter without(@Nullable RowFilter filter) {
    if (filter instanceof RowFilter.All all) {
      return all.filters().stream()
          .filter(part -> rulesOf(part) == null)
          .reduce(RowFilter::and)
          .orElse(null);
    }
    return rulesOf(filter) == null ? filter : null;
  }
}
