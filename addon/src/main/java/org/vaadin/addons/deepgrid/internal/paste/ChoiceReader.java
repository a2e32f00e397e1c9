package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.binder.Result;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Finds the option, or the options of a multi-select, that a text names. */
final class ChoiceReader<V> implements ValueReader {
  private static final int MAX_FILTER_LENGTH = 1000;

  private final Target target;
  private final Options<V> options;

  /** What a lazy provider had for each text. Empty where it could not tell. */
  private final Map<String, Optional<Collection<V>>> fetched = new HashMap<>();

  private @Nullable Labels<V> labels;
  private boolean stale = true;

  ChoiceReader(Target target, Options<V> options) {
    this.target = target;
    this.options = options;
  }

  @Override
  public Result<@Nullable Object> read(String text) {
    if (Target.isBlank(text)) {
      return blank(text);
    } else if (options.isMultiple()) {
      return several(text);
    }
    Collection<V> found = named(text);
    return found != null && found.isEmpty() && isEmptyCaption(text)
        ? target.empty()
        : only(found).map(option -> option);
  }

  @Override
  public Result<@Nullable Object> of(Object value) {
    Collection<V> found = options.isLazy() ? List.of() : labels().sameAs(value);
    if (found.isEmpty()) {
      found = named(target.textOf(value));
    }
    return only(found)
        .flatMap(
            option ->
                // A format that rounds prints 2.4 as it prints the option 2.
                Values.comparable(option, value) && !Values.same(option, value)
                    ? target.refuse("pasteNoOption")
                    : Result.ok(options.isMultiple() ? Set.of(option) : option));
  }

  @Override
  @SuppressWarnings("unchecked")
  public Result<@Nullable Object> copied(Object value) {
    for (V option : options.isMultiple() ? (Collection<V>) value : List.of((V) value)) {
      ItemLabelGenerator<V> generator = options.labels().get();
      Collection<V> namesakes =
          named(generator == null ? String.valueOf(option) : generator.apply(option));
      Object id = options.idOf(option);
      // A lazy provider that has too many to tell has offered the option for the other row.
      List<V> same =
          namesakes == null
              ? List.of(option)
              : namesakes.stream().filter(other -> options.idOf(other).equals(id)).toList();
      // Instances that are read anew, and have no equals, are known by their label alone.
      Result<V> offered = only(same.isEmpty() && !Values.hasEquals(id) ? namesakes : same);
      if (offered.isError()) {
        return offered.map(none -> none);
      }
    }
    // Two items must not share one set.
    return Result.ok(options.isMultiple() ? new LinkedHashSet<>((Collection<V>) value) : value);
  }

  @Override
  public void optionsChanged() {
    stale = true;
    fetched.clear();
  }

  private Result<@Nullable Object> blank(String text) {
    if (options.canBeEmptied().getAsBoolean()) {
      return target.empty();
    }
    Collection<V> unlabelled = labels().named(text);
    return unlabelled.isEmpty()
        ? target.refuse("pasteNotEmpty")
        : only(unlabelled).map(option -> option);
  }

  private boolean isEmptyCaption(String text) {
    return options.field() instanceof Select<?> select
        && select.isEmptySelectionAllowed()
        && Target.folded(text)
            .equals(Target.folded(Objects.toString(select.getEmptySelectionCaption(), "")));
  }

  /** One label, which may have commas, or a list of labels that have none. */
  private Result<@Nullable Object> several(String text) {
    Collection<V> whole = named(text);
    if (whole == null || whole.isEmpty()) {
      // A column with no formatter prints a set in brackets.
      boolean bracketed = text.startsWith("[") && text.endsWith("]");
      Result<@Nullable Object> list = listed(text);
      return bracketed && list.isError() ? listed(text.substring(1, text.length() - 1)) : list;
    }
    return text.contains(",") && !listed(text).isError()
        ? target.refuse("pasteSeveralOptions")
        : only(whole).map(Set::of);
  }

  private Result<@Nullable Object> listed(String text) {
    Map<Object, V> chosen = new LinkedHashMap<>();
    for (StringTokenizer parts = new StringTokenizer(text, ","); parts.hasMoreTokens(); ) {
      String part = parts.nextToken().strip();
      if (!part.isEmpty()) {
        Result<V> option = only(named(part));
        if (option.isError()) {
          return option.map(none -> none);
        }
        option.ifOk(item -> chosen.put(options.idOf(item), item));
      }
    }
    return Result.ok(new LinkedHashSet<>(chosen.values()));
  }

  private Result<V> only(@Nullable Collection<V> found) {
    String refusal;
    if (found == null) {
      refusal = "pasteNoLookup";
    } else if (found.size() != 1) {
      refusal = found.isEmpty() ? "pasteNoOption" : "pasteSeveralOptions";
    } else if (options.enabled().test(found.iterator().next())) {
      return Result.ok(found.iterator().next());
    } else {
      refusal = "pasteOptionDisabled";
    }
    return Result.error(target.column().core().texts().get(refusal));
  }

  /** Null if a lazy provider cannot be asked, or has too many items for the text. */
  private @Nullable Collection<V> named(String text) {
    if (!options.isLazy()) {
      return labels().named(text);
    }
    return text.length() > MAX_FILTER_LENGTH
        ? List.of()
        : fetched.computeIfAbsent(text, this::fetch).orElse(null);
  }

  private Optional<Collection<V>> fetch(String text) {
    List<V> items = options.matching(text.strip());
    if (items == null || items.size() > Options.MAX_FETCHED) {
      return Optional.empty();
    }
    Collection<V> found = new Labels<>(items, options, target).named(text);
    if (!found.isEmpty()) {
      return Optional.of(found);
    }
    // The provider's filter may mind the case, or not know the column's text.
    if (stale) {
      List<V> all = options.matching("");
      labels = all != null && all.size() <= Options.MAX_FETCHED ? labelsOf(all) : null;
      stale = false;
    }
    return Optional.of(labels == null ? found : labels.named(text));
  }

  private Labels<V> labels() {
    if (stale || labels == null) {
      labels = labelsOf(options.all());
      stale = false;
    }
    return labels;
  }

  private Labels<V> labelsOf(List<V> items) {
    return labels != null && labels.areOf(items) ? labels : new Labels<>(items, options, target);
  }
}
