package org.vaadin.addons.deepgrid.internal.export;

import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;

/**
 * One run of an export. The download's thread does the work while the session's threads watch and
 * cancel it, so this class is thread-safe.
 */
public final class ExportJob implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** Where a job stands. */
  public enum Phase {
    WAITING,
    RUNNING,
    COMPLETED,
    CANCELLED,
    FAILED;

    /** Returns whether nothing more will happen. */
    public boolean hasEnded() {
      return this != WAITING && this != RUNNING;
    }
  }

  /**
   * A job at one moment.
   *
   * @param rows the rows written so far
   * @param failure why it failed, or null
   */
  public record Status(Phase phase, long rows, @Nullable Throwable failure) {}

  /** Opens the stream that the file goes to. */
  interface Receiver {
    OutputStream open() throws IOException;
  }

  private final TableExport<?> table;
  private transient Cancellation cancellation = new Cancellation();
  private transient volatile @Nullable Throwable failure;
  private volatile Phase phase = Phase.WAITING;
  private volatile long rows;

  ExportJob(TableExport<?> table) {
    this.table = table;
  }

  Status status() {
    // The phase is read first and written last, so an ended job's figures are final.
    return new Status(phase, rows, failure);
  }

  /** Takes the job for the calling thread. Only the first caller gets it. */
  synchronized boolean claim() {
    boolean free = phase == Phase.WAITING;
    if (free) {
      phase = Phase.RUNNING;
    }
    return free;
  }

  /** Fails the job unless a thread has claimed it. */
  synchronized void expire(String reason) {
    if (phase == Phase.WAITING) {
      fail(new IOException(reason));
    }
  }

  /** A running job ends only when its thread has closed the rows. */
  void cancel() {
    synchronized (this) {
      if (phase == Phase.WAITING) {
        phase = Phase.CANCELLED;
      }
    }
    cancellation.cancel();
  }

  /**
   * Writes the file. Whenever that is not whole this throws, because an exception is the only way
   * to make a servlet container break off a response that has begun.
   */
  void run(Receiver receiver) throws IOException {
    try {
      phase = cancellation.call(() -> write(receiver));
    } catch (RuntimeException | Error e) {
      if (!cancellation.isCancelled()) {
        fail(e);
        throw new IOException("The export failed after " + rows + " rows", e);
      }
      phase = Phase.CANCELLED;
    }
    if (phase == Phase.CANCELLED) {
      // Vaadin's default error handler passes over this type in silence.
      throw new EOFException("The export was cancelled after " + rows + " rows");
    }
  }

  /** Only the receiver throws a checked exception; a provider's are unchecked. */
  private Phase write(Receiver receiver) {
    try {
      table.writeTo(receiver.open(), written -> rows = written);
      return Phase.COMPLETED;
    } catch (IOException receiverGone) {
      return Phase.CANCELLED;
    }
  }

  private void fail(Throwable cause) {
    failure = cause;
    phase = Phase.FAILED;
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    cancellation = new Cancellation();
    if (phase == Phase.RUNNING) {
      fail(new IOException("The session was moved or restored while the export ran"));
    }
  }
}
