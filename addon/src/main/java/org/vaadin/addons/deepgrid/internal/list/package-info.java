/** The renderer, layout and focus of a list. Not API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.list;

import org.jspecify.annotations.NullMarked;
