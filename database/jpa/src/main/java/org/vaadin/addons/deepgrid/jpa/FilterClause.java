package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.internal.format.TextPattern;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/** A {@link RowFilter} as a clause. Every value in it becomes a bind value. */
record FilterClause<T>(@Nullable RowFilter filter) implements Clause<T> {

  @Override
  public Predicate at(CriteriaRoot<T> at) {
    return filter == null ? at.builder().conjunction() : of(at, filter, false);
  }

  /** The properties that a filter compares with values. */
  static Stream<String> compared(@Nullable RowFilter filter) {
    SelectionRules<?> rules = RuleFilter.rulesOf(filter);
    if (rules != null) {
      return Stream.concat(
          compared(rules.filter()),
          rules.rules().stream().flatMap(rule -> compared(rule.rows())).distinct());
    } else if (filter instanceof RowFilter.All all) {
      return all.filters().stream().flatMap(FilterClause::compared);
    } else if (filter instanceof RowFilter.Range range) {
      return Stream.of(range.property());
    }
    return filter instanceof RowFilter.OneOf oneOf ? Stream.of(oneOf.property()) : Stream.empty();
  }

  private static Predicate of(CriteriaRoot<?> at, RowFilter filter, boolean ignoresAccents) {
    EntityModel<?> model = at.model();
    if (filter instanceof RowFilter.Text text) {
      return matches(
          at, model.property(text.property()), text.match(), text.text(), ignoresAccents);
    } else if (filter instanceof RowFilter.Range range) {
      return range(at, model.property(range.property()).plain("filtered by a range"), range);
    } else if (filter instanceof RowFilter.OneOf oneOf) {
      return RuleFilter.rulesOf(oneOf) != null
          ? RulePredicates.of(at, oneOf)
          : oneOf(at, model.property(oneOf.property()), oneOf.values());
    } else if (filter instanceof RowFilter.Empty empty) {
      return empty(at, model.property(empty.property()), empty.empty());
    } else if (filter instanceof RowFilter.Search search) {
      return search(at, search, ignoresAccents);
    }
    boolean inner = ignoresAccents || filter.ignoresAccents();
    return at.all(
        ((RowFilter.All) filter).filters().stream().map(part -> of(at, part, inner)).toList());
  }

  private static Predicate empty(CriteriaRoot<?> at, EntityProperty property, boolean empty) {
    Predicate isEmpty = oneOf(at, property, Arrays.asList(null, ""));
    if (empty) {
      return isEmpty;
    }
    Conversion conversion = property.conversion();
    Object forNull = conversion == null ? null : conversion.readNull();
    Predicate not = at.builder().not(isEmpty);
    // NOT alone would leave out a NULL that a converter reads as a value.
    return forNull == null || forNull.equals("")
        ? not
        : at.any(List.of(not, at.operand(property).isNull()));
  }

  private static Predicate search(
      CriteriaRoot<?> at, RowFilter.Search search, boolean ignoresAccents) {
    List<EntityProperty> searched = search.properties().stream().map(at.model()::property).toList();
    List<Predicate> words = new ArrayList<>();
    for (String word : search.words().stream().distinct().toList()) {
      words.add(
          at.any(
              searched.stream()
                  .map(
                      property ->
                          matches(
                              at, property, RowFilter.Text.Match.CONTAINS, word, ignoresAccents))
                  .toList()));
    }
    return at.all(words);
  }

  private static Predicate matches(
      CriteriaRoot<?> at,
      EntityProperty property,
      RowFilter.Text.Match match,
      String text,
      boolean ignoresAccents) {
    Vendor vendor = at.model().vendor;
    if (property.plain("searched").type().isEnum()) {
      // Its text is what cells show, and not the ordinal or the code that is stored.
      Pattern pattern = TextPattern.compile(match, text, ignoresAccents);
      return oneOf(
          at,
          property,
          Stream.of(property.type().getEnumConstants())
              .filter(constant -> pattern.matcher(constant.toString()).find())
              .toList());
    }
    return vendor.isUnstorable(text)
        ? at.builder().disjunction()
        : vendor.matches(at.builder(), at.operand(property), match, text, ignoresAccents);
  }

  private static Predicate range(
      CriteriaRoot<?> at, EntityProperty property, RowFilter.Range range) {
    var from = new RangeEnd(property, false, range.fromInclusive());
    var to = new RangeEnd(property, true, range.toInclusive());
    Expression<?> operand = at.operand(property);
    Predicate within =
        at.all(List.of(operand.isNotNull(), from.at(at, range.from()), to.at(at, range.to())));
    // A converter may show NULL as a value, such as zero.
    Conversion conversion = property.conversion();
    Object forNull = conversion == null ? null : conversion.readNull();
    return forNull != null && from.admits(forNull, range.from()) && to.admits(forNull, range.to())
        ? at.any(List.of(within, operand.isNull()))
        : within;
  }

  /** Matches the rows in which a property is read as one of the values. */
  static Predicate oneOf(
      CriteriaRoot<?> at, EntityProperty property, Collection<? extends @Nullable Object> values) {
    EntityType<?> target = property.target();
    if (target != null) {
      return oneOfEntities(at, property, target, values);
    }
    Conversion conversion = property.conversion();
    List<@Nullable Object> stored = new ArrayList<>();
    for (Object given : values) {
      Object value = given == null ? null : asType(property.type(), given);
      if (value != null || given == null) {
        stored.addAll(
            conversion == null ? Collections.singleton(value) : conversion.storedForms(value));
      }
    }
    List<Object> listed =
        stored.stream()
            .filter(Objects::nonNull)
            .filter(value -> !at.model().vendor.isUnstorable(value))
            .<Object>map(value -> value)
            .toList();
    Predicate in = at.in(property, listed, listed.size() > MAX_BOUND);
    return stored.contains(null) ? at.any(List.of(in, at.operand(property).isNull())) : in;
  }

  /** A value as a property holds it, or null if none of that class equals it. */
  private static @Nullable Object asType(Class<?> type, Object value) {
    if (value instanceof Number number && Numbers.isNumber(type)) {
      return Numbers.exactly(type, number);
    }
    boolean dates = value instanceof java.util.Date && java.util.Date.class.isAssignableFrom(type);
    return dates || type.isInstance(value) ? value : null;
  }

  private static Predicate oneOfEntities(
      CriteriaRoot<?> at,
      EntityProperty property,
      EntityType<?> target,
      Collection<? extends @Nullable Object> values) {
    List<EntityProperty> id = at.model().idOf(property);
    List<List<Object>> ids = new ArrayList<>();
    for (Object value : values) {
      if (value != null && target.getJavaType().isInstance(value)) {
        ids.add(EntityModel.stored(id, EntityIds.values(at.model().factory, target, value)));
      }
    }
    Predicate in = Clause.among(at, id, ids);
    return values.stream().anyMatch(Objects::isNull)
        ? at.any(List.of(in, at.operand(id.get(0)).isNull()))
        : in;
  }
}
