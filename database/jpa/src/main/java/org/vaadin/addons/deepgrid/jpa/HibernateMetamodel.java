package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.metamodel.model.domain.IdentifiableDomainType;
import org.hibernate.metamodel.model.domain.ManagedDomainType;

/** What Hibernate's metamodel knows but does not tell through JPA's. */
final class HibernateMetamodel {
  private HibernateMetamodel() {}

  /** An attribute of a generic superclass, with the type that it has in a subclass. */
  static Attribute<?, ?> concrete(ManagedType<?> type, Attribute<?, ?> attribute) {
    Attribute<?, ?> concrete =
        ((ManagedDomainType<?>) type).findConcreteGenericAttribute(attribute.getName());
    return concrete == null ? attribute : concrete;
  }

  /** The parts of an id that is no single attribute, also where there is no id class. */
  static List<Attribute<?, ?>> idParts(EntityType<?> entity) {
    List<Attribute<?, ?>> parts = new ArrayList<>();
    ((IdentifiableDomainType<?>) entity).visitIdClassAttributes(parts::add);
    return parts;
  }
}
