/** Not API: anything in and below this package may change in any release. */
@NullMarked
package org.vaadin.addons.deepgrid.internal;

import org.jspecify.annotations.NullMarked;
