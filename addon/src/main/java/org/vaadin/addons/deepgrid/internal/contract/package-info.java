/** The checks of the providers' contract, which apps run through {@code ProviderContract}. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.contract;

import org.jspecify.annotations.NullMarked;
