package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.text.NumberFormat;
import java.util.Locale;
import org.vaadin.addons.deepgrid.internal.Texts;

/** A notification with an export's progress and a Cancel button, and later its failure. */
public final class ExportNotice implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Notification notification = new Notification();
  private final Span label = new Span();
  private final ProgressBar bar = new ProgressBar();
  private final Button button = new Button();
  private final Texts texts;
  private final Locale locale;
  private final String fileName;
  private final long expectedRows;

  /** Opens it. The bar is indeterminate unless {@code expectedRows} is above zero. */
  public ExportNotice(
      Texts texts, Locale locale, String fileName, long expectedRows, SerializableRunnable cancel) {
    this.texts = texts;
    this.locale = locale;
    this.fileName = fileName;
    this.expectedRows = expectedRows;
    bar.setIndeterminate(expectedRows <= 0);
    bar.getElement().setAttribute("aria-label", fileName);
    button.setText(texts.get("exportCancel"));
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    button.addClickListener(
        click -> {
          cancel.run();
          notification.close();
        });
    // A notification is a live region, and would read out every new count.
    label.getElement().setAttribute("aria-live", "off");
    Div progress = new Div(label, bar);
    progress.getStyle().set("width", "20em").set("overflow-wrap", "anywhere");
    Div content = new Div(progress, button);
    content.getStyle().set("display", "flex").set("align-items", "center").set("gap", "1em");
    content.addClassName("deep-grid-export");
    notification.add(content);
    notification.setPosition(Notification.Position.BOTTOM_END);
    notification.open();
  }

  public void show(ExportJob.Status status) {
    if (status.phase() == ExportJob.Phase.FAILED) {
      label.setText(texts.get("exportFailed", fileName));
      label.getElement().setAttribute("aria-live", "assertive");
      bar.setVisible(false);
      button.setText(texts.get("exportClose"));
      notification.addThemeName("error");
    } else if (status.phase().hasEnded()) {
      notification.close();
    } else {
      String rows = NumberFormat.getIntegerInstance(locale).format(status.rows());
      label.setText(texts.get("exportProgress", fileName, rows));
      bar.setValue(Math.min(1, status.rows() / (double) Math.max(1, expectedRows)));
    }
  }
}
