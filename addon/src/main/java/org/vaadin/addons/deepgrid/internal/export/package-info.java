/** Writes rows as CSV and XLSX, and sends the result to the browser. Not API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.export;

import org.jspecify.annotations.NullMarked;
