package org.vaadin.addons.deepgrid.demo.shell;

import com.vaadin.flow.component.icon.VaadinIcon;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a routed view, and puts it in the navigation unless its route has parameters. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface DemoPage {
  /** The groups of the navigation, from the top. */
  enum Section {
    GRID,
    LISTS,
    EXPLORE
  }

  /** The name in the navigation and the heading. */
  String title();

  /** One sentence under the heading, telling what to try. */
  String description();

  /** The icon in the navigation. */
  VaadinIcon icon();

  /** The group in the navigation. */
  Section section() default Section.GRID;

  /** The place within the group, lowest first. */
  int order();
}
