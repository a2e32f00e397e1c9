package org.vaadin.addons.deepgrid.internal.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.text.Collator;
import java.text.RuleBasedCollator;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The reference is the JDK's stable sort with a plain comparator. */
class KeySortTest {
  private static final List<String> PIECES =
      List.of(
          "a", "A", "ä", "a\u0308", "å", "aa", "b", "c", "h", "H", "ch", "Ch", "ı", "I", "i", "İ",
          "ß", "s", "ss", "S", "z", "ž", "d", "æ", "ae", "e", "é", "è", "É", "t", "þ", "œ", "o",
          "ô", "l", "j", "n", "y", " ", "\u00a0", "-", "'", "1", "σ", "ς", "Σ", "я", "Я", "й", "中",
          "😀", "\u0301", "\u0323", "\u200b", "\0", "\uffff", "ก", "เ", "か", "カ", "が", "ー", "한");

  private static final double[] DOUBLES = {
    0.0, -0.0, 0.1, -0.1, 1, 1e300, -1e300, Double.NaN, 1 / 0.0, -1 / 0.0, Double.MIN_VALUE
  };

  private static final List<Function<Random, Object>> KINDS =
      List.of(
          random -> random.nextInt(5) - 2,
          Random::nextInt,
          random -> random.nextBoolean() ? random.nextLong() : Long.MIN_VALUE + random.nextInt(3),
          random -> DOUBLES[random.nextInt(DOUBLES.length)],
          random -> (float) DOUBLES[random.nextInt(DOUBLES.length)],
          random -> BigDecimal.valueOf(random.nextInt(200) - 100, random.nextInt(3)),
          random -> BigDecimal.ONE.add(BigDecimal.valueOf(random.nextInt(9) - 4, 30)),
          random -> BigInteger.TEN.pow(400).add(BigInteger.valueOf(random.nextInt(9))),
          Random::nextBoolean,
          random -> (char) (0x7ffe + random.nextInt(4)),
          random -> DayOfWeek.of(1 + random.nextInt(7)),
          random -> LocalDate.ofEpochDay(random.nextInt(99) - 50),
          random -> LocalTime.ofNanoOfDay(random.nextInt(99)),
          random -> LocalDateTime.ofInstant(instant(random), ZoneOffset.UTC),
          KeySortTest::instant,
          random -> instant(random).atOffset(ZoneOffset.ofHours(random.nextInt(3))),
          random -> instant(random).atZone(ZoneOffset.ofHours(random.nextInt(3))),
          random -> Duration.between(Instant.EPOCH, instant(random)),
          random -> Date.from(instant(random)),
          random -> Timestamp.from(instant(random)),
          random -> new UUID(random.nextInt(5) - 2, random.nextInt(5) - 2),
          random -> YearMonth.of(2000, 1 + random.nextInt(12)),
          random -> List.of(random.nextInt(20)),
          random -> text(random, PIECES, 3),
          random -> "long ".repeat(random.nextInt(2) * 30) + text(random, PIECES, 2));

  private record Item(int id, List<Object> values) {}

  @Test
  void valuesOfEveryKindInAnyStepsSortAsTheirComparatorSays() {
    Alphabet alphabet = Alphabet.of(Locale.GERMANY);
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<Function<Random, Object>> columns = new ArrayList<>();
      List<Criterion<Item>> criteria = new ArrayList<>();
      List<Comparator<Item>> comparators = new ArrayList<>();
      for (int step = 0, steps = 1 + random.nextInt(3); step < steps; step++) {
        int column = step;
        columns.add(column(random, step == 0 ? seed : random.nextInt(KINDS.size())));
        Function<Item, Object> value = item -> item.values().get(column);
        boolean byCode = random.nextInt(4) == 0;
        Comparator<Item> own =
            Comparator.comparing(value, byCode ? Values::compare : alphabet::compareValues);
        Criterion<Item> criterion =
            random.nextInt(5) == 0
                ? new Criterion.ByComparator<>(own)
                : new Criterion.ByValue<>(value, byCode ? null : alphabet, false);
        boolean descending = random.nextBoolean();
        criteria.add(descending ? criterion.reversed() : criterion);
        comparators.add(descending ? own.reversed() : own);
      }
      Comparator<Item> plain = comparators.stream().reduce(Comparator::thenComparing).orElseThrow();
      List<Item> items =
          IntStream.range(0, random.nextInt(300))
              .mapToObj(id -> new Item(id, columns.stream().map(c -> c.apply(random)).toList()))
              .toList();

      assertThat(KeySort.sorted(items, criteria))
          .as("seed %d", seed)
          .isEqualTo(items.stream().sorted(plain).toList());
    }
  }

  @Test
  void textsSortAsTheAlphabetSaysUnderEveryCollationOfTheJdk() {
    var byRules =
        Arrays.stream(Collator.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .collect(
                Collectors.toMap(
                    locale -> ((RuleBasedCollator) Collator.getInstance(locale)).getRules(),
                    locale -> locale,
                    (first, second) -> first));
    assertThat(byRules).hasSizeGreaterThan(20);
    for (Locale locale : byRules.values()) {
      Alphabet alphabet = Alphabet.of(locale);
      for (int seed = 0; seed < Integer.getInteger("sort.rounds", 4); seed++) {
        Random random = new Random(31L * seed + locale.toString().hashCode());
        // Neighbouring pieces are alike, so that many texts tie in their letters.
        int first = random.nextInt(PIECES.size() - 8);
        List<String> pieces = seed % 4 == 0 ? PIECES : PIECES.subList(first, first + 9);
        String start = text(random, PIECES, 9);
        List<String> texts =
            IntStream.range(0, 100).mapToObj(i -> start + text(random, pieces, 4)).toList();
        List<Criterion<String>> criteria =
            List.of(new Criterion.ByValue<>(text -> text, alphabet, false));

        assertThat(KeySort.sorted(texts, criteria))
            .as("%s, seed %d", locale, seed)
            .isEqualTo(texts.stream().sorted(alphabet).toList());
      }
    }
  }

  @Test
  void frenchReadsAccentsFromTheEnd() {
    List<String> texts = List.of("côté", "coté", "côte", "cote");
    Alphabet french = Alphabet.of(Locale.FRANCE);
    assertThat(KeySort.sorted(texts, List.of(new Criterion.ByValue<>(text -> text, french, false))))
        .containsExactly("cote", "côte", "coté", "côté");
  }

  @Test
  void aValueIsReadOnceAndALaterStepReadsOnlyTies() {
    AtomicInteger first = new AtomicInteger();
    AtomicInteger second = new AtomicInteger();
    List<Integer> items = IntStream.range(0, 1000).map(i -> i * 7919 % 1000).boxed().toList();

    KeySort.sorted(
        items,
        List.of(
            new Criterion.ByValue<>(i -> counted(first, "n" + Math.max(i, 9)), null, false),
            new Criterion.ByValue<>(i -> counted(second, i), null, true)));

    assertThat(first).hasValue(1000);
    assertThat(second).hasValue(10);
  }

  private static Object counted(AtomicInteger reads, Object value) {
    reads.incrementAndGet();
    return value;
  }

  /** Mostly values of one kind; sometimes with nulls, or with those of another. */
  private static Function<Random, Object> column(Random choices, int kind) {
    Function<Random, Object> usual = KINDS.get(kind % KINDS.size());
    Function<Random, Object> other = KINDS.get(choices.nextInt(KINDS.size()));
    int nulls = choices.nextInt(3);
    // A Date and a Timestamp have no consistent order between them.
    boolean mixed = choices.nextInt(5) == 0 && !(other.apply(choices) instanceof Date);
    return random ->
        random.nextInt(10) < nulls
            ? null
            : (mixed && random.nextBoolean() ? other : usual).apply(random);
  }

  private static Instant instant(Random random) {
    return Instant.ofEpochSecond(random.nextInt(7) - 3, random.nextInt(4) * 400_000L);
  }

  private static String text(Random random, List<String> pieces, int most) {
    return random
        .ints(random.nextInt(most + 1), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }
}
