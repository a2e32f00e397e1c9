/** Moves one cell's value between an item and a field, through a Binder. Not API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.edit;

import org.jspecify.annotations.NullMarked;
