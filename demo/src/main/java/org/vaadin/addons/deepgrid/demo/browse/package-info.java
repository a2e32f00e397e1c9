/** Shows any table of a PostgreSQL database, with columns made from its metadata. */
@NullMarked
package org.vaadin.addons.deepgrid.demo.browse;

import org.jspecify.annotations.NullMarked;
