/** Saving and restoring what the user arranged. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.state;

import org.jspecify.annotations.NullMarked;
