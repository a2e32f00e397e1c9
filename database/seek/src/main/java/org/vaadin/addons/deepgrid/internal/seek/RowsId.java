package org.vaadin.addons.deepgrid.internal.seek;

import org.jspecify.annotations.Nullable;

/**
 * Equal for two sets of a source's rows only if they have the same conditions and scope.
 *
 * @param where the identity of all conditions together
 * @param condition that of the provider's own, which is a part of them
 */
public record RowsId(Object where, Object condition, @Nullable Object scope) {}
