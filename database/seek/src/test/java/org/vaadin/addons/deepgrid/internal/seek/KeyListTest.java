package org.vaadin.addons.deepgrid.internal.seek;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which pages a list of keys gives, and for how long. */
class KeyListTest {
  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final List<Key> ALL =
      IntStream.range(0, 12).mapToObj(n -> Key.ofTexts(new Object[] {n})).toList();

  private static Stamp stamp(long nanos, String identity, String version, Session.View view) {
    return new Stamp(nanos, new Session(identity, true, version, view), version);
  }

  private static Stamp stamp(long nanos, String version) {
    return stamp(nanos, "me", version, Session.View.LATEST);
  }

  /** What a statement reads. */
  private static List<Key> read(Start start, long skip, int limit) {
    List<Key> keys = new ArrayList<>(ALL);
    if (start.backward()) {
      Collections.reverse(keys);
    }
    int first = start.from() == null ? 0 : keys.indexOf(start.from()) + (start.inclusive() ? 0 : 1);
    return keys.stream().skip(first + skip).limit(limit).toList();
  }

  private static Start start(Random random) {
    Key from = random.nextInt(4) == 0 ? null : ALL.get(random.nextInt(ALL.size()));
    return new Start(random.nextBoolean(), from, random.nextBoolean());
  }

  @Test
  void aPageFromAListIsTheOneThatAStatementWouldRead() {
    var random = new Random(1);
    int served = 0;
    for (int turn = 0; turn < 5_000; turn++) {
      Start origin = start(random);
      int length = 1 + random.nextInt(14);
      List<Key> keys = read(origin, 0, length);
      KeyList list =
          KeyList.of(origin, new KeyReader.Batch(keys, keys.size() < length), stamp(0, null));
      Start start = start(random);
      int skip = random.nextInt(3);
      int limit = 1 + random.nextInt(5);

      KeyList.Part part = list.part(start, skip, limit);

      if (part != null) {
        served++;
        assertThat(part.keys()).isEqualTo(read(start, skip, limit));
        assertThat(part.atEnd())
            .isEqualTo(part.keys().size() < limit || (start.from() == null && skip == 0));
      }
    }
    assertThat(served).isGreaterThan(1_000);
  }

  @Test
  void whileOthersWriteAListLastsAHundredTimesItsCostAndAtMostThirtySeconds() {
    var quick = new KeyList(ALL, true, true, stamp(0, "1"), SECOND / 100);
    var slow = new KeyList(ALL, true, true, stamp(0, "1"), 5 * SECOND);

    assertThat(quick.servesAt(stamp(SECOND, "2"), false, 0)).isTrue();
    assertThat(quick.servesAt(stamp(SECOND + 1, "2"), false, 0)).isFalse();
    assertThat(slow.servesAt(stamp(30 * SECOND, "2"), false, 0)).isTrue();
    assertThat(slow.servesAt(stamp(31 * SECOND, "2"), false, 0)).isFalse();
  }

  @Test
  void onlyAProofThatNothingWasWrittenServesAnEndANewViewOrALongWait() {
    var list = new KeyList(ALL, true, true, stamp(0, "1"), SECOND);
    var unproven = new KeyList(ALL, true, true, stamp(0, null), SECOND);

    assertThat(list.servesAt(stamp(200 * SECOND, "1"), true, 5)).isTrue();
    assertThat(list.servesAt(stamp(9, "2"), true, 0)).isFalse();
    assertThat(list.servesAt(stamp(9, "2"), false, 5)).isFalse();
    assertThat(unproven.servesAt(stamp(9, null), true, 0)).isFalse();
  }

  @Test
  void aListGivesACountOnlyJustAfterItWasReadOrWithAProof() {
    var list = new KeyList(ALL, true, true, stamp(0, "1"), 3 * SECOND);

    assertThat(list.countsAt(stamp(4 * SECOND, "2"), 0)).isTrue();
    assertThat(list.countsAt(stamp(5 * SECOND, "2"), 0)).isFalse();
    assertThat(list.countsAt(stamp(99 * SECOND, "1"), 0)).isTrue();
  }

  @Test
  void aListOfLongKeysIsCutAndNoLongerReachesTheEnd() {
    List<Key> keys = Collections.nCopies(1_000, Key.ofObjects(new Object[] {"x".repeat(10_000)}));

    KeyList list =
        KeyList.of(Start.forward(null, true), new KeyReader.Batch(keys, true), stamp(0, null));

    assertThat(list.keys()).hasSizeBetween(200, 210);
    assertThat(list.isWhole()).isFalse();
  }

  @Test
  void anotherRoleOrATransactionWithAViewOfItsOwnGetsNothing() {
    var list = new KeyList(ALL, true, true, stamp(0, "1"), SECOND);

    assertThat(list.servesAt(stamp(9, "other", "1", Session.View.LATEST), false, 0)).isFalse();
    assertThat(list.servesAt(stamp(9, "me", "1", Session.View.OWN), false, 0)).isFalse();
    assertThat(list.servesAt(stamp(9, "me", "1", Session.View.FROZEN), false, 0)).isFalse();
  }
}
