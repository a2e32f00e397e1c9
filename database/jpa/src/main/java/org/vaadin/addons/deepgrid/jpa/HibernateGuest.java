package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.util.Collection;
import org.hibernate.Filter;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.hibernate.SessionBuilder;
import org.hibernate.SessionFactory;
import org.hibernate.internal.FilterImpl;

/**
 * Opens a session on the connection of the application's. It sees that transaction's writes, but
 * has entities of its own, and closing it ends neither the transaction nor the connection.
 */
final class HibernateGuest {
  private HibernateGuest() {}

  /** Takes an unused entity manager, whose tenant and filters the new one gets. */
  static EntityManager open(Session host, Session pattern) {
    // Spring gives a read-only transaction this mode.
    if (host.getHibernateFlushMode() != FlushMode.MANUAL) {
      host.flush();
    }
    SessionFactory factory = host.getSessionFactory();
    Connection connection = host.doReturningWork(own -> own);
    SessionBuilder builder = factory.withOptions().connection(connection);
    Object tenant = pattern.getTenantIdentifierValue();
    Session guest = (tenant == null ? builder : builder.tenantIdentifier(tenant)).openSession();
    for (String name : factory.getDefinedFilterNames()) {
      if (pattern.getEnabledFilter(name) instanceof FilterImpl filter) {
        copy(filter, guest.enableFilter(name));
      } else {
        guest.disableFilter(name);
      }
    }
    return guest;
  }

  private static void copy(FilterImpl from, Filter to) {
    from.getParameters()
        .forEach(
            (name, value) -> {
              if (value instanceof Collection<?> values) {
                to.setParameterList(name, values);
              } else {
                to.setParameter(name, value);
              }
            });
  }
}
