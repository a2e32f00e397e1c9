package org.vaadin.addons.deepgrid.internal.seek;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever is remembered stays within its bound, and what stays is right. */
class BoundsTest {
  private static CacheKey<SharedCache.Entry> name(int number) {
    return new CacheKey<>(null, "", CacheKey.Kind.LANDMARKS, number);
  }

  private static Key key(Object value) {
    return Key.ofTexts(new Object[] {value});
  }

  @Test
  void landmarksThinOutAndStayWithinReachOfEveryRow() {
    var landmarks = new Landmarks();
    int rows = 100_000_000;
    for (int position = 2_047; position < rows; position += Landmarks.FIRST_STRIDE) {
      landmarks.add(position, key("a long customer name, number " + position));
      assertThat(landmarks.bytes()).isLessThan(1_000_000);
    }

    for (int offset : new Random(1).ints(1_000, 0, rows).toArray()) {
      Anchor nearest = landmarks.nearest(offset, offset + 1);
      assertThat(landmarks.needsScan(nearest, offset, offset + 1)).isFalse();
    }
  }

  @Test
  void aTrailHoldsAGridsWindowButNotAllThatWasServed() {
    var trail = new Trail();
    var random = new Random(2);
    int start = 50_000;
    int end = start;
    for (int step = 0; step < 2_000; step++) {
      int length = 1 + random.nextInt(400);
      boolean down = random.nextInt(5) > 1;
      int offset = down ? end : start - length;
      trail.remember(
          offset, IntStream.range(offset, offset + length).mapToObj(BoundsTest::key).toList());
      end = down ? end + length : Math.min(end, offset + 1_000);
      start = down ? Math.max(start, end - 1_000) : offset;

      assertThat(trail.size()).isLessThanOrEqualTo(Trail.CAPACITY);
      assertThat(trail.anchor(end - 1, end + 50, 0)).isEqualTo(new Anchor(end - 1, key(end - 1)));
      assertThat(trail.anchor(start - 50, start + 1, 0)).isEqualTo(new Anchor(start, key(start)));
    }
  }

  @Test
  void theCacheDropsWhatWasUsedLeast() {
    var cache = new SharedCache(Duration.ofHours(1));
    SharedCache.Entry used = cache.get(name(0), Landmarks::new);
    for (int i = 1; i < 200; i++) {
      cache.get(name(i), () -> () -> 1_000_000);
      assertThat(cache.get(name(0), Landmarks::new)).isSameAs(used);
    }
    cache.trim();

    assertThat(cache.bytes()).isBetween(SharedCache.MAX_BYTES / 2, SharedCache.MAX_BYTES);
  }

  @Test
  void listsOfKeysTakeAtMostHalfOfTheCacheAndNeverCrowdOutLandmarks() {
    var cache = new SharedCache(Duration.ofHours(1));
    SharedCache.Entry landmarks = cache.get(name(0), Landmarks::new);
    for (int user = 0; user < 200; user++) {
      cache.get(new CacheKey<>(null, user, CacheKey.Kind.KEYS, ""), () -> () -> 1_000_000);
    }
    cache.trim();

    assertThat(cache.find(name(0))).isSameAs(landmarks);
    assertThat(cache.bytes())
        .isBetween(SharedCache.MAX_BYTES / 4, SharedCache.MAX_BYTES / 2 + SharedCache.ENTRY_BYTES);
  }

  @Test
  void aKeyTellsNullFromEmptyText() {
    Object[] values = {null, "", "=", "😀", null};

    assertThat(Key.ofTexts(values).values()).containsExactly(values);
  }
}
