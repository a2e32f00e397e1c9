/** Range editing: many cells are checked, saved and undone as one batch. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.batch;

import org.jspecify.annotations.NullMarked;
