/** What stands behind the data views. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.view;

import org.jspecify.annotations.NullMarked;
