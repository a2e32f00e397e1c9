/**
 * A Vaadin data provider that pages SQL by seeking. Start at {@link
 * org.vaadin.addons.deepgrid.jooq.JooqSource}.
 */
@NullMarked
package org.vaadin.addons.deepgrid.jooq;

import org.jspecify.annotations.NullMarked;
