package org.vaadin.addons.deepgrid.it.harness;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.internal.AllowInert;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.communication.PushMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Fills the window with a test's component. Test code is looked up by id rather than held, so that
 * the session stays serialisable.
 */
@PageTitle("Test")
@Route("view")
public class HostView extends Div implements HasUrlParameter<String> {
  record Content(PageOptions options, Supplier<? extends Component> factory) {}

  static final Map<String, Content> CONTENTS = new ConcurrentHashMap<>();
  static final Map<String, Runnable> TASKS = new ConcurrentHashMap<>();

  private boolean filled;

  public HostView() {
    setId("host");
    setSizeFull();
  }

  @Override
  public void setParameter(BeforeEvent event, String id) {
    Content content = CONTENTS.get(id);
    PageOptions options = content.options();
    UI ui = event.getUI();
    ui.setLocale(options.locale);
    if (options.push) {
      ui.getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
    }
    if (options.rtl) {
      ui.setDirection(Direction.RIGHT_TO_LEFT);
    }
    if (options.dark) {
      ui.getPage().executeJs("document.documentElement.setAttribute('theme', 'dark')");
    }
    if (!filled) {
      filled = true;
      add(content.factory().get());
    }
  }

  @AllowInert
  @ClientCallable(DisabledUpdateMode.ALWAYS)
  public void runTask(String id) {
    TASKS.remove(id).run();
  }

  /** The same view, kept across a reload. */
  @PreserveOnRefresh
  @Route("preserved")
  public static class Preserved extends HostView {}
}
