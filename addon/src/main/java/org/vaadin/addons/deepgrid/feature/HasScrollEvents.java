package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.event.EndReachedEvent;
import org.vaadin.addons.deepgrid.event.ScrollEvent;
import org.vaadin.addons.deepgrid.event.ScrollFinishEvent;
import org.vaadin.addons.deepgrid.event.StartReachedEvent;
import org.vaadin.addons.deepgrid.event.VisibleRangeEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollCalls;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollEvents;

/**
 * Events about scrolling. The browser sends only what is listened for, at most ten times a second,
 * and always the final state. A new listener first hears the present state. The events also come
 * from a disabled component, which still scrolls.
 */
public interface HasScrollEvents extends Serializable {

  /** Listens for changes of the first or the last row in view. */
  default Registration addVisibleRangeListener(ComponentEventListener<VisibleRangeEvent> listener) {
    return ScrollEvents.of(this).onRange(listener);
  }

  /** Listens for every change of the position, and for the end of a scroll gesture. */
  default Registration addScrollListener(ComponentEventListener<ScrollEvent> listener) {
    return ScrollEvents.of(this).onScroll(listener);
  }

  /**
   * Listens for the end of the app's scroll calls, such as {@link HasScrolling#scrollToIndex}. A
   * call that another has replaced has no event of its own.
   */
  default Registration addScrollFinishListener(ComponentEventListener<ScrollFinishEvent> listener) {
    return ScrollCalls.of(Core.of(this)).listen(listener);
  }

  /**
   * Listens for the view coming near the first row. With {@link HasScrolling#setFollowStart} off,
   * it hears again if the number of rows changes and the start is still near.
   *
   * @param threshold the most rows that may still lie before the view; 0 for the first row itself
   * @throws IllegalArgumentException if the threshold is negative
   */
  default Registration addStartReachedListener(
      int threshold, ComponentEventListener<StartReachedEvent> listener) {
    return ScrollEvents.of(this).onStart(threshold, listener);
  }

  /**
   * Listens for the view coming near the last row. It hears again if the number of rows changes and
   * the end is still near. While that number is unknown, there is no end to reach.
   *
   * @param threshold the most rows that may still lie after the view; 0 for the last row itself
   * @throws IllegalArgumentException if the threshold is negative
   */
  default Registration addEndReachedListener(
      int threshold, ComponentEventListener<EndReachedEvent> listener) {
    return ScrollEvents.of(this).onEnd(threshold, listener);
  }
}
