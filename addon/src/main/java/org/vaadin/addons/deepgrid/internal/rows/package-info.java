/** Events on items, their details, tooltips and part names. Not part of the API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.rows;

import org.jspecify.annotations.NullMarked;
