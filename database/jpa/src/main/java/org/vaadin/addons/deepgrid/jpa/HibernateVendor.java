package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Fetch;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import java.sql.Connection;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.hibernate.FlushMode;
import org.hibernate.Hibernate;
import org.hibernate.ObjectNotFoundException;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.EntityAssociationMapping;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaExpression;
import org.hibernate.query.sqm.tree.domain.SqmPath;
import org.hibernate.query.sqm.tree.domain.SqmPluralValuedSimplePath;
import org.hibernate.query.sqm.tree.from.SqmAttributeJoin;
import org.hibernate.query.sqm.tree.from.SqmFrom;
import org.hibernate.resource.transaction.spi.TransactionCoordinatorBuilder;
import org.hibernate.type.descriptor.converter.spi.BasicValueConverter;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.format.TextPattern;
import org.vaadin.addons.deepgrid.internal.seek.Session;

/** Hibernate 6.6 and 7, on any database. */
class HibernateVendor extends Vendor {
  /** A page or a batch of an export takes one statement for each association that is not joined. */
  private static final int BATCH = 1_000;

  private final SessionFactoryImplementor factory;

  HibernateVendor(SessionFactoryImplementor factory) {
    this.factory = factory;
  }

  static Vendor create(EntityManagerFactory given) {
    SessionFactoryImplementor factory = given.unwrap(SessionFactoryImplementor.class);
    return factory.getJdbcServices().getDialect() instanceof PostgreSQLDialect
        ? new HibernateOnPostgres(factory)
        : new HibernateVendor(factory);
  }

  static org.hibernate.Session unwrap(EntityManager manager) {
    return manager.unwrap(org.hibernate.Session.class);
  }

  /** Writes SQL in which each question mark stands for an argument. */
  static <V> Expression<V> sql(
      CriteriaBuilder builder, Class<V> type, String sql, Expression<?>... arguments) {
    return ((HibernateCriteriaBuilder) builder).sql(sql, type, arguments);
  }

  static Expression<String> bound(CriteriaBuilder builder, String text) {
    return ((HibernateCriteriaBuilder) builder).value(text);
  }

  @Override
  void prepare(EntityManager manager) {
    org.hibernate.Session session = unwrap(manager);
    session.setHibernateFlushMode(FlushMode.MANUAL);
    session.setDefaultReadOnly(true);
    session.setFetchBatchSize(BATCH);
  }

  /** Under JTA a new entity manager joins the transaction by itself. */
  @Override
  @Nullable EntityManager beside(EntityManager application, EntityManagerFactory source) {
    if (!(application.getDelegate() instanceof org.hibernate.Session host)
        || !factory.equals(host.getSessionFactory())
        || factory
            .getServiceRegistry()
            .requireService(TransactionCoordinatorBuilder.class)
            .isJta()) {
      return null;
    }
    // The application may have told Spring to set up each new one. This takes no connection.
    try (EntityManager pattern = source.createEntityManager()) {
      return HibernateGuest.open(host, unwrap(pattern));
    }
  }

  @Override
  boolean commitsEachStatement(EntityManager manager) {
    return unwrap(manager).doReturningWork(Connection::getAutoCommit);
  }

  @Override
  void cancel(EntityManager manager) {
    unwrap(manager).cancelQuery();
  }

  @Override
  Session session(EntityManager manager, boolean inOthersTransaction) {
    String tenant = String.valueOf(unwrap(manager).getTenantIdentifierValue());
    return new Session(tenant, false, null, super.session(manager, inOthersTransaction).view());
  }

  @Override
  @Nullable Object loaded(Object value) {
    try {
      Hibernate.initialize(value);
      return Hibernate.unproxy(value);
    } catch (EntityNotFoundException | ObjectNotFoundException hidden) {
      return null;
    }
  }

  @Override
  boolean selectsLinks() {
    return true;
  }

  @Override
  boolean fetchesBesideColumns() {
    return true;
  }

  @Override
  boolean knowsConverters() {
    return true;
  }

  @Override
  @SuppressWarnings("unchecked") // It is only given values of its own two types.
  @Nullable Conversion conversion(Class<?> entity, String path) {
    if (!(part(entity, path) instanceof BasicValuedModelPart basic)) {
      return null;
    }
    var converter =
        (BasicValueConverter<Object, Object>) basic.getJdbcMapping().getValueConverter();
    return converter == null
        ? null
        : new Conversion(
            converter.getRelationalJavaType().getJavaTypeClass(),
            converter::toDomainValue,
            converter::toRelationalValue);
  }

  @Override
  boolean isLob(Class<?> entity, String path, Attribute<?, ?> attribute) {
    return part(entity, path) instanceof BasicValuedModelPart basic
        && basic.getJdbcMapping().getJdbcType().isLob();
  }

  @Override
  boolean hidesRows(ManagedType<?> entity) {
    EntityPersister mapping =
        factory.getMappingMetamodel().getEntityDescriptor(entity.getJavaType());
    return mapping.hasWhereRestrictions()
        || mapping.hasFilterForLoadByKey()
        || mapping.getSoftDeleteMapping() != null;
  }

  @Override
  boolean isForeignKey(Class<?> entity, String path) {
    return part(entity, path) instanceof EntityAssociationMapping association
        && association.isFkOptimizationAllowed()
        && association.isReferenceToPrimaryKey()
        && association.getSideNature() == ForeignKeyDescriptor.Nature.KEY;
  }

  private @Nullable ModelPart part(Class<?> entity, String path) {
    return factory.getMappingMetamodel().getEntityDescriptor(entity).findByPath(path);
  }

  @Override
  Expression<?> stored(CriteriaBuilder builder, Expression<?> attribute, Class<?> type) {
    return sql(builder, type, "?", attribute);
  }

  @Override
  Expression<?> lobText(CriteriaBuilder builder, Expression<?> attribute) {
    return text(builder, attribute);
  }

  @Override
  Expression<?> value(CriteriaBuilder builder, Object value) {
    return ((HibernateCriteriaBuilder) builder).value(value);
  }

  /** JPA does not list the joins to unrelated entities, or those of a treated root. */
  @Override
  boolean joinsOnlyToOne(From<?, ?> from) {
    SqmFrom<?, ?> own = (SqmFrom<?, ?>) from;
    return own.getSqmJoins().size() == from.getJoins().size()
        && own.getSqmTreats().stream()
            .noneMatch(
                treated -> ((SqmFrom<?, ?>) treated).hasJoins() || reachesCollection(treated))
        && !reachesCollection(own)
        && super.joinsOnlyToOne(from);
  }

  /** Hibernate joins a collection that a path leads through. */
  private static boolean reachesCollection(SqmPath<?> path) {
    return path instanceof SqmPluralValuedSimplePath
        || path.getReusablePaths().stream().anyMatch(HibernateVendor::reachesCollection);
  }

  @Override
  void dropFetches(From<?, ?> from) {
    for (Fetch<?, ?> fetch : List.copyOf(from.getFetches())) {
      ((SqmAttributeJoin<?, ?>) fetch).clearFetched();
    }
    from.getJoins().forEach(this::dropFetches);
  }

  @Override
  List<Order> sort(
      CriteriaBuilder builder, Expression<?> by, boolean descending, boolean nullsFirst) {
    var own = (HibernateCriteriaBuilder) builder;
    return List.of(descending ? own.desc(by, nullsFirst) : own.asc(by, nullsFirst));
  }

  @Override
  @SuppressWarnings("unchecked") // The functions take any date.
  List<Expression<?>> period(
      CriteriaBuilder builder, Expression<?> date, Class<?> type, DateGrouping dates) {
    var own = (HibernateCriteriaBuilder) builder;
    var value = (Expression<? extends TemporalAccessor>) date;
    Expression<Integer> year = own.year(value);
    Expression<Integer> month = own.month(value);
    return switch (dates.period()) {
      case YEAR -> List.of(year);
      case QUARTER -> List.of(year, sql(builder, Integer.class, "floor((? + 2) / 3)", month));
      case MONTH -> List.of(year, month);
      case DAY -> List.of(year, month, own.day(value));
    };
  }

  @Override
  Expression<Double> inDouble(CriteriaBuilder builder, Expression<? extends Number> number) {
    return ((HibernateCriteriaBuilder) builder).cast((JpaExpression<?>) number, Double.class);
  }

  @Override
  Expression<String> text(CriteriaBuilder builder, Expression<?> value) {
    return ((HibernateCriteriaBuilder) builder).cast((JpaExpression<?>) value, String.class);
  }

  @Override
  Predicate matches(
      CriteriaBuilder builder,
      Expression<?> value,
      RowFilter.Text.Match match,
      String text,
      boolean ignoresAccents) {
    if (text.length() > TextPattern.MAX_LENGTH
        || !(factory.getJdbcServices().getDialect() instanceof H2Dialect)) {
      return super.matches(builder, value, match, text, ignoresAccents);
    }
    String pattern = new TextPattern(TextPattern.Syntax.JAVA, ignoresAccents).of(match, text);
    return builder.isTrue(
        sql(
            builder,
            Boolean.class,
            "(? regexp ?)",
            text(builder, value),
            bound(builder, "(?-i)" + pattern)));
  }
}
