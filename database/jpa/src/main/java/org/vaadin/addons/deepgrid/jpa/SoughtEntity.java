package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.Expression;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.SoughtRow;

/** The statements that place the entity which matches a clause. */
record SoughtEntity<T>(OrderedEntities<T> ordered, Clause<T> row) implements SoughtRow {

  @Override
  public @Nullable Key key() {
    List<@Nullable Object[]> found = read(at -> ordered.order().operands(at));
    return found.isEmpty() ? null : Key.ofObjects(found.get(0));
  }

  /** A landmark whose values do not bind exactly may mislead, and the row is then counted for. */
  @Override
  public int passed(List<Anchor> landmarks) {
    List<@Nullable Object[]> found =
        read(
            at ->
                landmarks.stream()
                    .map(
                        next ->
                            new SeekPoint<>(
                                at.model(),
                                ordered.order(),
                                Objects.requireNonNull(next.key()),
                                false))
                    .<Expression<?>>map(point -> at.flag(point.after(at, false)))
                    .toList());
    return found.isEmpty()
        ? 0
        : (int) Stream.of(found.get(0)).takeWhile(flag -> EntitySelect.number(flag) == 1).count();
  }

  @Override
  public long countBefore(Key key) {
    EntityRows<T> rows = ordered.rows();
    return rows.engine()
        .run(
            session -> {
              SeekPoint<T> before =
                  SeekPoint.of(session, rows.model(), ordered.order().reversed(), key);
              // One statement, so that a row which moves meanwhile is not counted twice.
              EntitySelect<T> select = rows.select(session);
              return select.where(before.after(select.at(), false)).count(session);
            });
  }

  private List<@Nullable Object[]> read(Function<CriteriaRoot<T>, List<Expression<?>>> columns) {
    return ordered
        .rows()
        .engine()
        .run(
            session -> {
              EntitySelect<T> select = ordered.rows().select(session);
              return session.list(
                  select.where(row.at(select.at())).columns(columns.apply(select.at())));
            });
  }
}
