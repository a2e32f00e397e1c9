/**
 * Shows a hierarchy as flat rows. An {@code Outline} finds where the nodes of an {@code Expansion}
 * stand in a {@code Hierarchy} and lays them out as {@code Branch}es; {@code FlatRows} reads rows
 * through that layout. Trees and groups differ in their {@code Hierarchy} alone.
 */
@NullMarked
package org.vaadin.addons.deepgrid.internal.tree;

import org.jspecify.annotations.NullMarked;
