package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.FigureName;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The groups of entities by one property. Stored values that are read as one form one group. */
record EntityGroups<T>(EntityRows<T> rows, EntityProperty property) {

  static <T> EntityGroups<T> of(EntityRows<T> rows, String name) {
    EntityProperty property = rows.model().property(name).plain("grouped by");
    rows.engine().learnTypes(List.of(property));
    return new EntityGroups<>(rows, property);
  }

  int count() {
    return rows.figures()
        .figure(new FigureName.OfGroups(property.name()), () -> false, this::queryCount);
  }

  private Answer<Integer> queryCount() {
    Answer<List<Group>> first =
        queryBlock(List.of(), List.of(), List.of(GroupBlocks.Sort.BY_VALUE), 0);
    if (first.value().size() < GroupBlocks.SIZE) {
      return new Answer<>(first.value().size(), first.rows(), 0);
    }
    @Nullable Object[] row =
        rows.engine()
            .run(
                session -> {
                  EntitySelect<T> select = rows.select(session);
                  Expression<?> value = select.at().operand(property);
                  CriteriaBuilder builder = select.at().builder();
                  return session
                      .list(
                          select.columns(
                              List.of(
                                  select.rows(),
                                  builder.count(value),
                                  builder.countDistinct(value))))
                      .get(0);
                });
    long all = EntitySelect.number(row[0]);
    int ofNull = all > EntitySelect.number(row[1]) ? 1 : 0;
    return new Answer<>(Figures.clamp(EntitySelect.number(row[2]) + ofNull), all, 0);
  }

  List<Group> page(List<Total> totals, Query<?, RowFilter> query) {
    List<Tally.Plan> plans = Tallies.plan(rows.model(), totals);
    List<GroupBlocks.Sort> order = GroupBlocks.order(property.name(), totals, query, name -> name);
    return GroupBlocks.page(
        query,
        start ->
            rows.figures()
                .pagedFigure(
                    List.of("groups", property.name(), List.copyOf(totals), order, start),
                    () -> false,
                    GroupBlocks.isRecount(property.name(), query),
                    () -> queryBlock(totals, plans, order, start)));
  }

  private Answer<List<Group>> queryBlock(
      List<Total> totals, List<Tally.Plan> plans, List<GroupBlocks.Sort> order, long start) {
    boolean inSql = property.conversion() == null && plans.stream().noneMatch(Tally.Plan::byValue);
    List<Tallies> block =
        rows.engine()
            .run(
                session ->
                    inSql
                        ? pagedBySql(session, plans, order, start)
                        : joined(session, plans, order));
    return answer(
        inSql || start == 0 ? block : List.of(),
        new FigureName.OfGroups(property.name()),
        totals,
        plans,
        start);
  }

  /**
   * A block, with the figures of all groups together if it has them all.
   *
   * @param number names their number
   */
  Answer<List<Group>> answer(
      List<Tallies> block,
      FigureName number,
      List<Total> totals,
      List<Tally.Plan> plans,
      long start) {
    List<Group> groups = block.stream().map(Tallies::toGroup).toList();
    long covered = rows.engine().counted(block.stream().mapToLong(Tallies::rows).sum());
    Map<FigureName, Object> found = new HashMap<>();
    if (start == 0 && block.size() < GroupBlocks.SIZE) {
      found.put(number, block.size());
      Tallies all = Tallies.together(block, plans);
      if (all != null) {
        GroupBlocks.addTotals(found, totals, () -> all.toGroup().totals());
      }
    }
    return new Answer<>(
        groups, start + covered, GroupBlocks.bytes(groups.size(), plans.size()), found);
  }

  private List<Tallies> pagedBySql(
      EntitySession session, List<Tally.Plan> plans, List<GroupBlocks.Sort> order, long start) {
    List<Tallies> block = new ArrayList<>();
    for (@Nullable Object[] row :
        session.list(select(session, plans, order), start, GroupBlocks.SIZE)) {
      var group = new Tallies(row[row.length - 1], plans);
      group.add(row);
      block.add(group);
    }
    return block;
  }

  /**
   * Where a group may have several rows in the result, all groups are put together and sorted here.
   */
  private List<Tallies> joined(
      EntitySession session, List<Tally.Plan> plans, List<GroupBlocks.Sort> order) {
    int last = order.size() - 1;
    Conversion conversion = property.conversion();
    Map<@Nullable Object, Tallies> groups = new LinkedHashMap<>();
    Tallies.each(
        session.cursor(select(session, plans, order.subList(last, last + 1))),
        row -> {
          Object stored = row[row.length - 1];
          Object value = conversion == null ? stored : conversion.learn(stored);
          Object key = value == null || Values.hasEquals(value) ? value : stored;
          groups.computeIfAbsent(Values.key(key), absent -> new Tallies(value, plans)).add(row);
          checkJoined(groups.size());
        });
    List<Tallies> sorted = new ArrayList<>(groups.values());
    for (int i = last - 1; i >= 0; i--) {
      sorted.sort(Tallies.byTotal(order.get(i).index(), term(plans, order.get(i))));
    }
    return sorted;
  }

  /** Refuses more groups than can be put together in memory. */
  void checkJoined(int groups) {
    if (groups == GroupBlocks.SIZE) {
      throw new IllegalArgumentException(
          "'%s' has %d groups or more, which is too many where it or a total has a converter. Add the conversion in SQL with JpaSource.withProperty."
              .formatted(property.name(), GroupBlocks.SIZE));
    }
  }

  private CriteriaQuery<Object> select(
      EntitySession session, List<Tally.Plan> plans, List<GroupBlocks.Sort> order) {
    EntitySelect<T> select = rows.select(session);
    List<Order> sort = new ArrayList<>();
    for (GroupBlocks.Sort next : order) {
      Expression<?> by =
          next.index() < 0 ? select.at().operand(property) : plans.get(next.index()).order(select);
      sort.addAll(term(plans, next).sort(select.at(), by, true));
    }
    return Tallies.select(select.orderBy(sort), plans, property);
  }

  EntityOrder.Term term(List<Tally.Plan> plans, GroupBlocks.Sort sort) {
    EntityProperty by = sort.index() < 0 ? property : plans.get(sort.index()).property();
    return rows.engine().definition.sorting().term(by.name(), by, sort.descending());
  }
}
