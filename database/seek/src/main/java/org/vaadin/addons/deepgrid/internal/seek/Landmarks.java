package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The keys of rows at known positions in one order, shared by all who see those rows. */
public final class Landmarks implements SharedCache.Entry {
  public static final int FIRST_STRIDE = 2_048;
  static final int MAX_BYTES = 900_000;
  private static final int NODE_BYTES = 56;

  /** What a back end knows of the cost of reading an order. */
  public interface OrderCost {}

  private final NavigableMap<Integer, Key> keys = new TreeMap<>();
  private int stride = FIRST_STRIDE;
  private long bytes;

  /** From this position on a scan found no further landmark, so there is no point in another. */
  private int exhaustedAt = Integer.MAX_VALUE;

  /** Null unless a scan runs; completed and replaced whenever it adds landmarks. */
  private @Nullable CompletableFuture<Boolean> progress;

  private volatile @Nullable OrderCost cost;
  private @Nullable KeySample sample;
  private long sampleBytes;
  private volatile boolean lookedAhead;

  /** The rows between two landmarks. It doubles whenever they take too much heap. */
  public synchronized int stride() {
    return stride;
  }

  synchronized Anchor nearest(int offset, int end) {
    return Anchor.TOP
        .nearer(anchor(keys.floorEntry(offset)), offset, end)
        .nearer(anchor(keys.ceilingEntry(end - 1)), offset, end)
        .nearer(anchor(keys.higherEntry(offset)), offset, end);
  }

  synchronized List<Anchor> all() {
    List<Anchor> all = new ArrayList<>();
    keys.forEach((position, key) -> all.add(new Anchor(position, key)));
    return all;
  }

  /** Whether a scan from the anchor would bring a landmark closer to the request. */
  synchronized boolean needsScan(Anchor nearest, int offset, int end) {
    return offset < exhaustedAt && nearest.distance(offset, end) > stride;
  }

  /** The landmark after which the first gap begins, or null if there is none before the count. */
  synchronized @Nullable Anchor firstGap(int count) {
    Anchor last = Anchor.TOP;
    for (Map.Entry<Integer, Key> next : keys.entrySet()) {
      if (next.getKey() - last.position() > 2L * stride) {
        return last;
      }
      last = new Anchor(next.getKey(), next.getValue());
    }
    return last.position() < exhaustedAt && count - last.position() > 2L * stride ? last : null;
  }

  public synchronized void add(int position, Key key) {
    Integer next = keys.ceilingKey(position - stride / 2);
    if (position >= 0 && (next == null || next - position > stride / 2)) {
      keys.put(position, key);
      bytes += NODE_BYTES + key.bytes();
      while (bytes > MAX_BYTES && stride < Integer.MAX_VALUE / 4) {
        thin();
      }
    }
  }

  private void thin() {
    stride *= 2;
    List<Anchor> all = all();
    keys.clear();
    bytes = 0;
    for (Anchor anchor : all) {
      Key key = anchor.key();
      if (key != null && (keys.isEmpty() || anchor.position() - keys.lastKey() > stride / 2)) {
        keys.put(anchor.position(), key);
        bytes += NODE_BYTES + key.bytes();
      }
    }
  }

  public synchronized void exhaustedAt(int position) {
    exhaustedAt = position;
  }

  /** Returns null if the caller may scan and must call {@link #endScan}; else what to wait for. */
  synchronized @Nullable CompletableFuture<?> beginScan() {
    CompletableFuture<?> running = progress;
    if (running == null) {
      progress = new CompletableFuture<>();
    }
    return running;
  }

  public synchronized void wakeWaiters() {
    endScan();
    progress = new CompletableFuture<>();
  }

  synchronized void endScan() {
    if (progress != null) {
      progress.complete(true);
      progress = null;
    }
  }

  boolean wantsLookahead(int count) {
    return !lookedAhead && firstGap(count) != null;
  }

  /** Notes that a scan ahead of need has finished or failed, and is not to be repeated. */
  void endLookahead() {
    lookedAhead = true;
  }

  /** What the back end has found out about reading this order, or null if nothing yet. */
  public @Nullable OrderCost cost() {
    return cost;
  }

  public void setCost(OrderCost cost) {
    this.cost = cost;
  }

  synchronized @Nullable KeySample sample() {
    return sample;
  }

  synchronized void setSample(KeySample drawn) {
    sample = drawn;
    sampleBytes = drawn.bytes();
  }

  @Override
  public synchronized long bytes() {
    return bytes + sampleBytes;
  }

  private static @Nullable Anchor anchor(Map.@Nullable Entry<Integer, Key> entry) {
    return entry == null ? null : new Anchor(entry.getKey(), entry.getValue());
  }
}
