/**
 * A Vaadin data provider that pages JPA entities by seeking. Start at {@link
 * org.vaadin.addons.deepgrid.jpa.JpaSource}.
 */
@NullMarked
package org.vaadin.addons.deepgrid.jpa;

import org.jspecify.annotations.NullMarked;
