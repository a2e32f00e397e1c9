package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializableRunnable;
import jakarta.persistence.PersistenceException;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.ProviderLink;
import org.vaadin.addons.deepgrid.internal.seek.RowsId;
import org.vaadin.addons.deepgrid.internal.seek.Viewer;

/** What one provider adds to its source: a condition, more to load, and its part of the cache. */
final class ProviderState<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A condition with an identity of its own, since nothing tells whether two are the same. */
  private record Own<T>(@Nullable JpaCondition<T> condition, Object id) implements Serializable {}

  final JpaSource<T> source;
  final ProviderLink<T> link;
  private volatile Own<T> own = new Own<>(null, JpaEngine.EVERY_ROW);
  private final Set<String> preloaded = new TreeSet<>();
  private transient @Nullable FetchPlan plan;

  ProviderState(
      JpaSource<T> source, DataProvider<T, ?> provider, SerializableRunnable forgetPositions) {
    this.source = source;
    this.link = new ProviderLink<>(source.handle(), provider, forgetPositions);
  }

  @Nullable JpaCondition<T> condition() {
    return own.condition();
  }

  void setCondition(@Nullable JpaCondition<T> condition) {
    own = new Own<>(condition, condition == null ? JpaEngine.EVERY_ROW : UUID.randomUUID());
    link.reopen();
  }

  void forgetAll() {
    link.forgetAll(own.id());
  }

  void forgetValues() {
    link.forgetValues(own.id());
  }

  /** The source's and the provider's conditions. */
  Clause<T> where() {
    return where(own);
  }

  private Clause<T> where(Own<T> now) {
    return source.engine().definition.where().and(AppConditions.clause(now.condition()));
  }

  /** Adds the associations along some paths to what is loaded, and returns whether any is new. */
  synchronized boolean preload(Collection<String> paths) {
    JpaEngine<T> engine = source.engine();
    boolean grown = false;
    for (String path : paths) {
      String needed = FetchPlan.associations(engine.model, path);
      grown |=
          !needed.isEmpty()
              && !engine.definition.fetched().contains(needed)
              && preloaded.add(needed);
    }
    plan = grown ? null : plan;
    return grown;
  }

  private synchronized FetchPlan plan() {
    if (preloaded.isEmpty()) {
      return source.engine().plan;
    } else if (plan == null) {
      Set<String> paths = new TreeSet<>(preloaded);
      paths.addAll(source.engine().definition.fetched());
      plan = new FetchPlan(source.engine().model, paths);
    }
    return plan;
  }

  /** The entities that the calling thread sees under a filter. */
  EntityRows<T> rows(@Nullable RowFilter filter) {
    return rows(matching(filter), Optional.ofNullable(filter));
  }

  /** A filter as a clause. The first use of a property in one may take a statement. */
  Clause<T> matching(@Nullable RowFilter filter) {
    JpaEngine<T> engine = source.engine();
    engine.learnTypes(FilterClause.compared(filter).map(engine.model::property).toList());
    return new FilterClause<>(filter);
  }

  /** The same under any clause, given something that is equal only for the same clause. */
  EntityRows<T> rows(Clause<T> clause, Object clauseId) {
    JpaEngine<T> engine = source.engine();
    Own<T> now = own;
    Clause<T> where = where(now).and(clause);
    Viewer viewer = link.viewer();
    var figures =
        new Figures(
            engine,
            viewer,
            new RowsId(List.of(now.id(), clauseId), now.id(), viewer.enter(engine)),
            () -> false,
            () ->
                engine.counted(
                    engine.run(
                        session -> EntityRows.select(engine, where, session).count(session))),
            engine::hasPassedManyRows);
    return new EntityRows<>(engine, where, figures, plan());
  }

  /**
   * Puts rows in a query's order. What they are sorted by is likely to be shown, so it is loaded.
   */
  OrderedEntities<T> ordered(EntityRows<T> rows, Query<?, ?> query) {
    JpaEngine<T> engine = rows.engine();
    EntityOrder order = engine.definition.sorting().order(engine.model, query.getSortOrders());
    engine.learnTypes(order.properties());
    preload(
        order.properties().stream()
            .filter(by -> by.joined() > 0)
            .map(EntityProperty::name)
            .toList());
    return new OrderedEntities<>(
        new EntityRows<>(engine, rows.where(), rows.figures(), plan()), order);
  }

  Clause<T> matching(Collection<T> items) {
    return Clause.ids(ids(items));
  }

  List<List<Object>> ids(Collection<T> items) {
    return items.stream().map(source.engine().model::storedId).toList();
  }

  List<T> lookUp(Collection<T> items) {
    EntityRows<T> rows = rows(null);
    List<List<Object>> ids = ids(items).stream().distinct().toList();
    return ids.isEmpty()
        ? List.of()
        : rows.engine().runForCaller(session -> rows.readAll(session, ids));
  }

  /**
   * An entity that can be shown in place of one that the application has saved. A merge returns a
   * copy whose lazy associations are not loaded. Once that is detached, it has to be read again.
   */
  T shown(T item) {
    JpaEngine<T> engine = source.engine();
    List<T> found;
    try {
      found = plan().complete(List.of(item), engine.model.type());
    } catch (PersistenceException detached) {
      found = engine.run(session -> readAgain(session, item));
    }
    return found.isEmpty() ? item : found.get(0);
  }

  /** The caller's thread may know no user, so neither the scope nor a condition is asked. */
  private List<T> readAgain(EntitySession session, T item) {
    if (link.viewer().hasSeenOtherThan(session.describe())) {
      // Another tenant's database may have a row with this id too.
      return List.of();
    }
    JpaEngine<T> engine = source.engine();
    FetchPlan needed = plan();
    EntitySelect<T> select = EntityRows.select(engine, matching(List.of(item)), session);
    return needed.entities(session.list(select.entity(needed, List.of())), engine.model.type());
  }

  /** The condition for a selection, given the clause for what "all" means. */
  JpaCondition<T> toCondition(ItemSelection<T> selection, Clause<T> all) {
    Clause<T> listed = matching(selection.items());
    Clause<T> selected = selection.all() ? all.and(at -> at.builder().not(listed.at(at))) : listed;
    return AppConditions.condition(source, where().and(selected));
  }
}
