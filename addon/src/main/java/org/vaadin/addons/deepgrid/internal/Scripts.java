package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.page.Page;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.Set;
import org.vaadin.addons.deepgrid.internal.wire.Channel;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * The scripts that a component needs beside its element's. They are dependencies of the response
 * that turns their feature on, and Flow applies a response only when those have run. So the user
 * never meets a feature that is on and not yet listening; until then the server merely seems slow.
 */
public final class Scripts implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Set<FeatureScript> needed = EnumSet.noneOf(FeatureScript.class);
  private final Channel channel;

  Scripts(Channel channel) {
    this.channel = channel;
  }

  public void require(FeatureScript script) {
    if (needed.add(script)) {
      channel.setState(State.SCRIPTS, needed.stream().map(FeatureScript::describe).toList());
    }
  }

  /** Flow sends each address to a page only once. */
  void addTo(Page page) {
    needed.forEach(script -> page.addJsModule(script.url()));
  }
}
