package org.vaadin.addons.deepgrid.it.harness;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** A test that builds its own view, served by a real Vaadin server to a real browser. */
public abstract class BrowserTest extends PageTest {
  private Div host;

  @BeforeAll
  static void startServerWhileTheBrowserStarts() {
    var starting = TestServer.starting();
    Browsers.shared();
    starting.join();
  }

  @AfterEach
  final void forgetViews() {
    HostView.CONTENTS.clear();
  }

  /** Shows a component, which is built inside the request, and returns it. */
  protected final <C extends Component> C open(Supplier<C> factory) {
    return open(options(), factory);
  }

  /** Shows a component, which is built inside the request, and returns it. */
  protected final <C extends Component> C open(PageOptions options, Supplier<C> factory) {
    var built = new CompletableFuture<C>();
    String url =
        TestServer.urlOf(
            options,
            () -> {
              // Later builds follow a reload, and the first is the one that the test holds.
              return built.isDone() ? factory.get() : buildFirst(built, factory);
            });
    navigate(options, url);
    C component = result(built);
    host = (Div) component.getParent().orElse(null);
    return component;
  }

  /** The address of a view that builds a component for each visitor, for tests of many sessions. */
  protected final String urlOf(Supplier<? extends Component> factory) {
    return TestServer.urlOf(factory);
  }

  /** Runs code in a request of the live UI, and waits until its changes reach the browser. */
  protected final void onServer(Runnable action) {
    fromServer(
        () -> {
          action.run();
          return null;
        });
  }

  /** Like {@link #onServer}, with a result. What the code throws is thrown here. */
  protected final <V> V fromServer(Supplier<V> query) {
    var outcome = new CompletableFuture<V>();
    String id = UUID.randomUUID().toString();
    HostView.TASKS.put(id, () -> outcome.completeAsync(query, Runnable::run));
    page.evaluate(
        """
        async ([id, timeout]) => {
          const call = document.getElementById('host').$server.runTask(id);
          await Promise.race([call, new Promise((resolve) => setTimeout(resolve, timeout))]);
        }""",
        new Object[] {id, Browsers.TIMEOUT});
    waitForIdle();
    return result(outcome);
  }

  /** The full-window parent of the opened component, for removing and adding it. */
  protected final Div host() {
    return host;
  }

  protected final UI ui() {
    return host.getUI().orElseThrow();
  }

  private static <C extends Component> Component buildFirst(
      CompletableFuture<C> built, Supplier<C> factory) {
    built.completeAsync(factory, Runnable::run);
    return built.isCompletedExceptionally() ? new Div() : built.join();
  }

  private static <V> V result(CompletableFuture<V> outcome) {
    if (!outcome.isDone()) {
      throw new AssertionError("The server did not run the test's code");
    }
    try {
      return outcome.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
