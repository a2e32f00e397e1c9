/** The components {@code DeepGrid} and {@code DeepList}, and the values that configure them. */
@NullMarked
package org.vaadin.addons.deepgrid;

import org.jspecify.annotations.NullMarked;
