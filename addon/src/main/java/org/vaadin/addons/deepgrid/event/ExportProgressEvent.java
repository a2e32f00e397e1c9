package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/** How far a download has come. The last event of each has a status other than RUNNING. */
public final class ExportProgressEvent extends ComponentEvent<DeepGrid<?>> {
  private static final long serialVersionUID = 1L;

  /** Where a download stands. */
  public enum Status {
    /** It is about to begin, or rows are being written. */
    RUNNING,
    /** The whole file has been written. */
    COMPLETED,
    /** The user, the app or the browser has stopped it. */
    CANCELLED,
    /** It has stopped with an error. */
    FAILED
  }

  private final Status status;
  private final long rowCount;
  private final @Nullable Throwable failure;

  /** Creates an event. */
  public ExportProgressEvent(
      DeepGrid<?> source, Status status, long rowCount, @Nullable Throwable failure) {
    super(source, false);
    this.status = status;
    this.rowCount = rowCount;
    this.failure = failure;
  }

  /** Returns where the download stands. */
  public Status getStatus() {
    return status;
  }

  /** Returns the number of rows written so far, without the header. */
  public long getRowCount() {
    return rowCount;
  }

  /** Returns why it failed. The message may hold SQL, so it is not for users' eyes. */
  public Optional<Throwable> getFailure() {
    return Optional.ofNullable(failure);
  }
}
