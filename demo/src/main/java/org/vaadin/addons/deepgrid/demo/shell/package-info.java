/** The frame around the views: navigation, dark mode and the source panel. */
@NullMarked
package org.vaadin.addons.deepgrid.demo.shell;

import org.jspecify.annotations.NullMarked;
