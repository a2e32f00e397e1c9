package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.QuerySortOrder;
import jakarta.persistence.EntityManagerFactory;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.deepgrid.internal.seek.SourceHandle;
import org.vaadin.addons.deepgrid.internal.seek.SourceOptions;

/**
 * The entities of one JPA type, and what their users can share: counts, totals, and the landmarks
 * that make a jump to any row fast. Make one for the application, and give each grid its own {@link
 * #dataProvider()}.
 *
 * <pre>{@code
 * JpaSource<Invoice> invoices = JpaSource.of(entityManagerFactory, Invoice.class);
 * grid.setItems(invoices.dataProvider());
 * }</pre>
 *
 * <p>Each attribute is a <em>property</em> for sorting and filtering, and so is a path through
 * embeddables and to-one associations, such as {@code customer.name}. Every order ends in the id,
 * in the direction of the last sorted property.
 *
 * <p>Entities are read by entity managers of the source's own, outside the application's
 * transactions, and are detached. A source is thread-safe. The methods that return a source leave
 * this one as it is; the new one has its own caches. A source serialises as a mere reference: see
 * {@link #register}.
 *
 * @param <T> the entity type
 */
public final class JpaSource<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SourceHandle<JpaEngine<T>> handle;

  private JpaSource(JpaEngine<T> engine) {
    this.handle = new SourceHandle<>(JpaSource.class, engine);
  }

  /**
   * Makes a source of an entity type, with its subclasses. It runs no query.
   *
   * @throws IllegalArgumentException if the factory does not know the type as an entity
   */
  public static <T> JpaSource<T> of(EntityManagerFactory factory, Class<T> type) {
    Vendor vendor = Vendor.of(Objects.requireNonNull(factory, "factory"));
    EntityModel<T> model = EntityModel.of(factory, Objects.requireNonNull(type, "type"), vendor);
    var definition =
        new JpaEngine.Definition<>(
            model, Clause.always(), EntityOrder.Rules.DEFAULT, FetchPlan.toOnes(model));
    return new JpaSource<>(new JpaEngine<>(definition, SourceOptions.defaults(), null));
  }

  /** Returns a source of the entities that also match the condition. */
  public JpaSource<T> where(JpaCondition<T> condition) {
    JpaEngine.Definition<T> old = engine().definition;
    Clause<T> where =
        old.where().and(AppConditions.clause(Objects.requireNonNull(condition, "condition")));
    return with(new JpaEngine.Definition<>(old.model(), where, old.sorting(), old.fetched()));
  }

  /**
   * Returns a source of the entities that also match a Spring Data specification. Its fetches,
   * order and {@code distinct} have no effect: see {@link #withFetch} and {@link #withDefaultSort}.
   */
  // Erased to Serializable, the parameter lets this class be inspected where Spring is absent.
  public <S extends Serializable & Specification<T>> JpaSource<T> withSpecification(
      S specification) {
    return where(Specifications.condition(Objects.requireNonNull(specification, "specification")));
  }

  /**
   * Returns a source that loads these associations with each entity, in place of the default: all
   * of the entity's own to-one associations. What the mapping loads eagerly is loaded in any case,
   * and so is what a grid's columns name by a path.
   *
   * @param paths to-one associations and collections, such as {@code customer.country} or {@code
   *     lines}
   * @throws IllegalArgumentException if a path does not end in one
   */
  public JpaSource<T> withFetch(String... paths) {
    JpaEngine.Definition<T> old = engine().definition;
    for (String path : paths) {
      if (path.isEmpty() || !FetchPlan.associations(old.model(), path).equals(path)) {
        throw new IllegalArgumentException(
            "'%s' is not an association or a collection of %s."
                .formatted(path, old.model().entity.getName()));
      }
    }
    return with(
        new JpaEngine.Definition<>(
            old.model(), old.where(), old.sorting(), Set.copyOf(List.of(paths))));
  }

  /**
   * Returns a source with one more property to sort, filter, total and group by, such as the lower
   * case of a name, or what a getter computes. Under an attribute's name, it takes that attribute's
   * place for those purposes. It is not added to the entities.
   */
  public JpaSource<T> withProperty(String name, JpaProperty expression) {
    JpaEngine.Definition<T> old = engine().definition;
    EntityModel<T> model =
        old.model()
            .withProperty(
                Objects.requireNonNull(name, "name"),
                Objects.requireNonNull(expression, "expression"));
    return with(new JpaEngine.Definition<>(model, old.where(), old.sorting(), old.fetched()));
  }

  /**
   * Returns a source that sorts nulls as given. The default is {@link JpaNullOrder#HIGHEST}.
   *
   * @param properties where it applies; none means all
   * @throws IllegalArgumentException if a property is unknown
   */
  public JpaSource<T> withNullOrder(JpaNullOrder order, String... properties) {
    Objects.requireNonNull(order, "order");
    List.of(properties).forEach(engine().model::property);
    return with(engine().definition.sorting().withNullOrder(order, List.of(properties)));
  }

  /**
   * Returns a source with an order for queries that have none. The default is the id, ascending.
   *
   * @throws IllegalArgumentException if a property is unknown
   */
  public JpaSource<T> withDefaultSort(List<QuerySortOrder> sortOrders) {
    sortOrders.forEach(order -> engine().model.property(order.getSorted()));
    EntityOrder.Rules old = engine().definition.sorting();
    return with(new EntityOrder.Rules(old.nulls(), old.nullsOf(), List.copyOf(sortOrders)));
  }

  /**
   * Returns a source that shares counts, totals, groups and landmarks among callers with an equal
   * scope, and no others. <b>They must all get the same entities from this source</b>, whatever its
   * conditions read. Without a scope, nothing is shared.
   *
   * @param scope gives the current tenant or user; called on the thread that runs each query
   */
  public JpaSource<T> withScope(Supplier<? extends @Nullable Object> scope) {
    return with(engine().options().withScope(scope));
  }

  /**
   * Returns a source whose statements fail after this long, rounded up to whole seconds. The
   * default is 30 seconds.
   *
   * @throws IllegalArgumentException unless it is positive and at most a year
   */
  public JpaSource<T> withTimeout(Duration timeout) {
    return with(engine().options().withTimeout(timeout));
  }

  /**
   * Returns a source whose views may get counts, totals and groups that are this old. By default a
   * view gets none from before it opened or was refreshed. Entities are never cached.
   *
   * @throws IllegalArgumentException unless it is positive and at most a year
   */
  public JpaSource<T> withMaxAge(Duration maxAge) {
    return with(engine().options().withMaxAge(maxAge));
  }

  /**
   * Returns a source that makes the landmarks of an order on the executor as soon as a grid shows
   * that order. By default jumps make the landmarks that they need. It takes effect only
   * {@linkplain #withScope in a scope}, which the executor must carry to its threads.
   */
  public JpaSource<T> withExecutor(Executor executor) {
    return with(engine().options().withExecutor(executor));
  }

  /**
   * Names this source, so that a session that was serialised in another JVM finds it. Call it last,
   * on each node, when the application starts. Without a name, a deserialised source works only in
   * the JVM where the original still lives, and elsewhere throws {@link IllegalStateException}.
   *
   * @return this source
   */
  public JpaSource<T> register(String name) {
    handle.register(name);
    return this;
  }

  /** Makes a provider for one grid. That is cheap, and runs no query. */
  public JpaDataProvider<T> dataProvider() {
    return new JpaDataProvider<>(this);
  }

  /** Forgets all counts, totals, groups and landmarks. Open grids are not told. */
  public void clearCache() {
    engine().clearCache();
  }

  /**
   * Has every open grid of this source, and of the sources made from it, read its entities and
   * figures again, each in a request of its own user. Call it from any thread, after the commit. It
   * runs no query and does not wait. {@link JpaPostgresListener} makes this call on every node.
   */
  public void refreshAll() {
    engine().refresh(scope -> true);
  }

  /**
   * Does what {@link #refreshAll()} does, but leaves alone the grids and caches of any other
   * {@linkplain #withScope scope}. Those that have no scope are refreshed too.
   */
  public void refreshScope(Object scope) {
    engine().refresh(Objects.requireNonNull(scope, "scope")::equals);
  }

  JpaEngine<T> engine() {
    return handle.engine();
  }

  SourceHandle<?> handle() {
    return handle;
  }

  private JpaSource<T> with(EntityOrder.Rules sorting) {
    JpaEngine.Definition<T> old = engine().definition;
    return with(new JpaEngine.Definition<>(old.model(), old.where(), sorting, old.fetched()));
  }

  private JpaSource<T> with(JpaEngine.Definition<T> definition) {
    return new JpaSource<>(new JpaEngine<>(definition, engine().options(), engine()));
  }

  private JpaSource<T> with(SourceOptions options) {
    return new JpaSource<>(new JpaEngine<>(engine().definition, options, engine()));
  }
}
