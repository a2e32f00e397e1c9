/** Goes to rows, tells what is in view, and sizes and marks rows. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.scrolling;

import org.jspecify.annotations.NullMarked;
