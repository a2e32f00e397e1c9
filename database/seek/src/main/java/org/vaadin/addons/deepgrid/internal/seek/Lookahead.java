package org.vaadin.addons.deepgrid.internal.seek;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.Cancellation;

/** Makes landmarks before anybody jumps, for one order of a source at a time. */
final class Lookahead {
  private static final Logger LOG = LoggerFactory.getLogger(Lookahead.class);

  private final Executor executor;
  private final AtomicBoolean busy = new AtomicBoolean();

  Lookahead(Executor executor) {
    this.executor = executor;
  }

  /**
   * Starts a scan, unless the landmarks are complete or another scan runs.
   *
   * @param inScope tells on the executor's thread whether that sees the same rows as the caller
   */
  void offer(Ordering<?> ordered, int count, Cancellation cancellation, BooleanSupplier inScope) {
    Landmarks landmarks = ordered.landmarks();
    if (!landmarks.wantsLookahead(count) || !busy.compareAndSet(false, true)) {
      return;
    }
    try {
      executor.execute(() -> run(ordered, landmarks, count, cancellation, inScope));
    } catch (RejectedExecutionException e) {
      busy.set(false);
      LOG.debug("The executor has no room for making landmarks ahead", e);
    }
  }

  private void run(
      Ordering<?> ordered,
      Landmarks landmarks,
      int count,
      Cancellation cancellation,
      BooleanSupplier inScope) {
    try {
      if (!cancellation.call(inScope::getAsBoolean)) {
        throw new IllegalStateException(
            "The executor's threads do not carry the caller's scope or role");
      }
      if (cancellation.call(() -> scan(ordered, landmarks, count))) {
        landmarks.endLookahead();
      }
    } catch (CancellationException e) {
      LOG.debug("Landmarks are no longer wanted", e);
    } catch (RuntimeException e) {
      landmarks.endLookahead();
      LOG.warn("Landmarks could not be made ahead; jumps will make them", e);
    } finally {
      busy.set(false);
    }
  }

  private static boolean scan(Ordering<?> ordered, Landmarks landmarks, int count) {
    KeySampler sampler = ordered.sampler();
    if (sampler != null && ordered.keyReader() != null && count >= SampledJump.MIN_ROWS) {
      // A page at a landmark would read the table as well, so the sample is all that helps.
      new SampledJump(ordered, sampler, count).sample();
      return true;
    }
    if (landmarks.beginScan() != null) {
      return false;
    }
    try {
      Anchor gap = landmarks.firstGap(count);
      if (gap != null) {
        Anchor from = ordered.isIndexed() ? gap : Anchor.TOP;
        ordered.scan(landmarks, from, false, Integer.MAX_VALUE);
      }
      return true;
    } finally {
      landmarks.endScan();
    }
  }
}
