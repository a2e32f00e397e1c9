/** The messages between a component and its element. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.wire;

import org.jspecify.annotations.NullMarked;
