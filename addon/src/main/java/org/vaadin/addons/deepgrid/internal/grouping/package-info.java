/**
 * Lets the user choose the grouping, in the header menu and in the grouping bar. {@code
 * UserGrouping} checks each choice; the package {@code tree} shows the groups.
 */
@NullMarked
package org.vaadin.addons.deepgrid.internal.grouping;

import org.jspecify.annotations.NullMarked;
