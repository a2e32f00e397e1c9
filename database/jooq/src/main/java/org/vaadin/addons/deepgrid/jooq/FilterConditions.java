package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.RowFilter.Text.Match;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Turns a {@link RowFilter} into a condition. Every value in it becomes a bind value. */
record FilterConditions(Engine<?> engine) {

  Condition toCondition(@Nullable RowFilter filter) {
    return toCondition(filter, new TextConditions(false));
  }

  private Condition toCondition(@Nullable RowFilter filter, TextConditions texts) {
    if (filter == null) {
      return DSL.noCondition();
    } else if (filter instanceof RowFilter.Text text) {
      return texts.matches(engine.codec(text.property()), text.match(), text.text());
    } else if (filter instanceof RowFilter.Range range) {
      return range(engine.codec(range.property()), range);
    } else if (filter instanceof RowFilter.OneOf oneOf) {
      return RuleFilter.rulesOf(oneOf) != null
          ? RuleConditions.of(engine, oneOf)
          : oneOf(engine.codec(oneOf.property()), oneOf.values());
    } else if (filter instanceof RowFilter.Empty empty) {
      Codec codec = engine.codec(empty.property());
      Condition isNull = codec.field().isNull();
      Condition isEmpty =
          TextConditions.isText(codec) ? isNull.or(TextConditions.textOf(codec).eq("")) : isNull;
      return empty.empty() ? isEmpty : isEmpty.not();
    } else if (filter instanceof RowFilter.Search search) {
      return search(search, texts);
    }
    TextConditions inner = filter.ignoresAccents() ? new TextConditions(true) : texts;
    return DSL.and(
        ((RowFilter.All) filter).filters().stream().map(part -> toCondition(part, inner)).toList());
  }

  private static Condition range(Codec codec, RowFilter.Range range) {
    Condition within =
        codec
            .field()
            .isNotNull()
            .and(new Bound(codec, false, range.fromInclusive()).at(range.from()))
            .and(new Bound(codec, true, range.toInclusive()).at(range.to()));
    return includes(range, codec.readNull()) ? within.or(codec.field().isNull()) : within;
  }

  /** A converter may show NULL as a value, such as zero. */
  private static boolean includes(RowFilter.Range range, @Nullable Object value) {
    return value != null
        && isBeyond(value, range.from(), 1, range.fromInclusive())
        && isBeyond(value, range.to(), -1, range.toInclusive());
  }

  private static boolean isBeyond(Object value, @Nullable Object bound, int side, boolean orAt) {
    return bound == null
        || (Values.comparable(value, bound)
            && Values.compare(value, bound) * side > (orAt ? -1 : 0));
  }

  private Condition search(RowFilter.Search search, TextConditions texts) {
    List<Codec> codecs = search.properties().stream().map(engine::codec).toList();
    Condition all = DSL.noCondition();
    for (String word : search.words().stream().distinct().toList()) {
      List<Condition> places =
          codecs.stream().map(codec -> texts.matches(codec, Match.CONTAINS, word)).toList();
      all = all.and(places.isEmpty() ? DSL.falseCondition() : DSL.or(places));
    }
    return all;
  }

  /** Matches the rows in which a field is read as one of the values. */
  static Condition oneOf(Codec codec, Iterable<? extends @Nullable Object> values) {
    List<Field<?>> binds = new ArrayList<>();
    boolean orNull = false;
    for (Object value : values) {
      Codec.Matches matches = codec.matches(value);
      binds.addAll(matches.binds());
      orNull |= matches.orNull();
    }
    return in(codec.operand(), binds, orNull);
  }

  static Condition in(Field<?> operand, List<Field<?>> binds, boolean orNull) {
    if (binds.isEmpty()) {
      return orNull ? operand.isNull() : DSL.falseCondition();
    }
    Condition listed = Sql.condition("({0}) in ({1})", operand, DSL.list(binds));
    return orNull ? listed.or(operand.isNull()) : listed;
  }
}
