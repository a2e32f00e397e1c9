/** A page object for testing a Deep Grid with Selenium, and so with Vaadin TestBench. */
@NullMarked
package org.vaadin.addons.deepgrid.selenium;

import org.jspecify.annotations.NullMarked;
