/** The events that the components fire. */
@NullMarked
package org.vaadin.addons.deepgrid.event;

import org.jspecify.annotations.NullMarked;
