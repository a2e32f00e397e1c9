package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.server.StreamRegistration;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.vaadin.addons.deepgrid.internal.wire.FlowMethods;

/**
 * Sends one export to the browser, from an address that works once and in this session alone. The
 * download's own request thread writes the file, without the session lock. Meanwhile the page asks
 * for news twice a second, so progress shows with or without server push.
 */
public final class ExportDownload implements ElementRequestHandler {
  private static final int POLL_MILLIS = 500;
  private static final int MAX_POLLS_WAITING = 120;
  private static final int GONE = 410;

  private final UI ui;
  private final ExportJob job;
  private final String fileName;
  private final String contentType;
  private final SerializableConsumer<ExportJob.Status> observer;
  private final String pollEvent = "deep-grid-export-" + UUID.randomUUID();
  private final List<Registration> registrations = new ArrayList<>();
  private int polls;
  private boolean released;

  /**
   * Prepares a download.
   *
   * @param fileName a {@linkplain FileNames#clean clean} name
   * @param observer is called under the session lock: now and then, and exactly once at the end
   */
  public ExportDownload(
      UI ui,
      TableExport<?> table,
      String fileName,
      SerializableConsumer<ExportJob.Status> observer) {
    this.ui = ui;
    this.job = new ExportJob(table);
    this.fileName = fileName;
    this.contentType = table.format().contentType();
    this.observer = observer;
  }

  /** Makes the browser ask for the file. The caller holds the session lock. */
  public void start() {
    VaadinSession session = ui.getSession();
    Element page = ui.getElement();
    StreamRegistration resource = session.getResourceRegistry().registerResource(this, page);
    registrations.add(resource::unregister);
    registrations.add(session.addSessionDestroyListener(event -> job.cancel()));
    registrations.add(
        ui.addDetachListener(
            event -> {
              job.expire("The page was closed before the download began");
              resource.unregister();
            }));
    registrations.add(
        page.addEventListener(pollEvent, event -> poll())
            .setDisabledUpdateMode(DisabledUpdateMode.ALWAYS)
            .allowInert());
    FlowMethods.executeJs(
        page,
        "Object.assign(document.createElement('a'), {href: $0, download: $1}).click()",
        resource.getResourceUri().toASCIIString(),
        fileName);
    poll();
  }

  /** Stops the export and cancels its query. The caller holds the session lock. */
  public void cancel() {
    job.cancel();
    if (job.status().phase().hasEnded()) {
      report();
    }
  }

  private void poll() {
    if (++polls > MAX_POLLS_WAITING) {
      job.expire("The browser did not ask for the file; it may have blocked the download");
    }
    if (!job.status().phase().hasEnded()) {
      // One timer for each answer, so that a lost connection does not pile up requests.
      FlowMethods.executeJs(
          ui.getElement(),
          "setTimeout(() => this.dispatchEvent(new Event($0)), $1)",
          pollEvent,
          POLL_MILLIS);
    }
    report();
  }

  private void report() {
    if (released) {
      return;
    }
    ExportJob.Status status = job.status();
    if (status.phase().hasEnded()) {
      released = true;
      registrations.forEach(Registration::remove);
    }
    observer.accept(status);
  }

  @Override
  public void handleRequest(
      VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner)
      throws IOException {
    if (!"GET".equals(request.getMethod()) || !job.claim()) {
      response.sendError(GONE, "This export is no longer available");
      return;
    }
    // Formatters find the user's locale through the current UI. Flow clears it after the request.
    UI.setCurrent(ui);
    try {
      response.setContentType(contentType);
      response.setNoCacheHeaders();
      response.setHeader("Content-Disposition", FileNames.attachment(fileName));
      response.setHeader("X-Content-Type-Options", "nosniff");
      job.run(response::getOutputStream);
    } finally {
      var unused =
          session.access(
              () -> {
                UI.setCurrent(ui);
                report();
              });
    }
  }

  @Override
  public boolean isAllowInert() {
    return true;
  }

  @Override
  public DisabledUpdateMode getDisabledUpdateMode() {
    return DisabledUpdateMode.ALWAYS;
  }
}
