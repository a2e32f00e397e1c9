package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import com.vaadin.flow.server.VaadinSession;
import java.util.stream.Collectors;
import org.mockito.Mockito;
import org.vaadin.addons.deepgrid.internal.Core;

/** Stands in for the browser: attaches a component to a UI, makes calls and reads the responses. */
public final class FakeElement {
  private final UI ui = new UI();
  private final Component component;

  public FakeElement(Component component) {
    this.component = component;
    VaadinSession session = Mockito.mock(VaadinSession.class, Mockito.RETURNS_DEEP_STUBS);
    Mockito.when(session.hasLock()).thenReturn(true);
    ui.getInternals().setSession(session);
    ui.add(component);
  }

  public UI ui() {
    return ui;
  }

  /** Makes a call, and returns the response. */
  public String call(String name, String json) {
    Core.of(component).channel().receive(name, json);
    return respond();
  }

  /** The messages that are due for the element. */
  public String respond() {
    ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
    return ui.getInternals().dumpPendingJavaScriptInvocations().stream()
        .map(PendingJavaScriptInvocation::getInvocation)
        .filter(js -> js.getExpression().contains("_receive"))
        .map(js -> String.valueOf(js.getParameters().get(0)))
        .collect(Collectors.joining("\n"));
  }
}
