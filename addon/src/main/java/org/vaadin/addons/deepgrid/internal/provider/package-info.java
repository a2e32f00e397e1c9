/** What a provider can do, how its pages are read, and how it is wrapped. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.provider;

import org.jspecify.annotations.NullMarked;
