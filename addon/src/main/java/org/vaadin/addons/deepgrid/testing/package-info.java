/** Help for an app's own server-side tests. */
@NullMarked
package org.vaadin.addons.deepgrid.testing;

import org.jspecify.annotations.NullMarked;
