package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManager;
import java.util.List;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Finds the entity managers that Spring holds for the calling thread, if Spring is there. */
final class SpringTransactions {
  private static final boolean PRESENT = isPresent();

  private SpringTransactions() {}

  /** Those of any persistence unit that are in a transaction. */
  static List<EntityManager> managers() {
    return PRESENT ? Bound.managers() : List.of();
  }

  private static boolean isPresent() {
    try {
      Class.forName(
          "org.springframework.orm.jpa.EntityManagerHolder",
          false,
          SpringTransactions.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  /** This class does not load without Spring. */
  private static final class Bound {
    static List<EntityManager> managers() {
      return TransactionSynchronizationManager.getResourceMap().values().stream()
          .filter(EntityManagerHolder.class::isInstance)
          .map(holder -> ((EntityManagerHolder) holder).getEntityManager())
          .filter(manager -> manager.isOpen() && manager.isJoinedToTransaction())
          .toList();
    }
  }
}
