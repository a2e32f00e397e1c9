package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.webcomponent.WebComponentUI;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.Set;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.internal.wire.Channel;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.ScriptUrls;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * The scripts that a component needs: its element's, and those of its features. They are
 * dependencies of the response that shows the component or turns the feature on, and Flow applies a
 * response only when those have run. So the user never meets a feature that is on and not yet
 * listening; until then the server merely seems slow.
 */
public final class Scripts implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String BASE = "base://";

  /** Flow's client knows the servlet's address, by an id that has a number after the server's. */
  private static final String IMPORT =
      """
      const flow = window.Vaadin.Flow;
      const id = flow.getAppIds().find((id) => id.replace(/-\\d+$/, '') === %s);
      return import(flow.getApp(id).getConfig('serviceUrl') + %s);""";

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
  void addTo(UI ui, Component component) {
    add(ui, component instanceof DeepList ? ScriptUrls.LIST : ScriptUrls.GRID);
    needed.forEach(script -> add(ui, script.url()));
  }

  /**
   * Loads a script through Vaadin's servlet. Flow resolves {@code base://} by the page's base
   * element, which the page around an exported web component lacks, so that is the last choice.
   */
  public static void add(UI ui, String url) {
    String path = url.substring(BASE.length());
    if ("./".equals(ui.getInternals().getContextRootRelativePath())) {
      ui.getPage().addJsModule("context://" + path);
    } else if (ui instanceof WebComponentUI) {
      String app = ui.getInternals().getAppId();
      ui.getPage().addDynamicImport(IMPORT.formatted(Json.write(app), Json.write(path)));
    } else {
      ui.getPage().addJsModule(url);
    }
  }
}
