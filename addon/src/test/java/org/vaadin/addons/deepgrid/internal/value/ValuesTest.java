package org.vaadin.addons.deepgrid.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private enum Size {
    SMALL {},
    LARGE {}
  }

  @Test
  void nullsNumbersAndArraysAreTheSameByValue() {
    assertThat(Values.same(null, null)).isTrue();
    assertThat(Values.same(new BigDecimal("1.0"), new BigDecimal("1.00"))).isTrue();
    assertThat(Values.same(100, new BigDecimal("1E+2"))).isTrue();
    assertThat(Values.same(0.1f, 0.1)).isTrue();
    assertThat(Values.same(-0.0, 0L)).isTrue();
    assertThat(Values.same(Float.NaN, Double.NaN)).isTrue();
    assertThat(Values.same(new int[][] {{1}, {2}}, new long[][] {{1}, {2}})).isTrue();

    assertThat(Values.same(null, "")).isFalse();
    assertThat(Values.same(1, "1")).isFalse();
    assertThat(Values.same(Long.MAX_VALUE, Long.MAX_VALUE - 1)).isFalse();
    assertThat(Values.same(new byte[] {1}, new byte[] {1, 2})).isFalse();
  }

  @Test
  void numbersOfAnyClassAreOrderedByValueWithNullLast() {
    assertAscending(
        Double.NEGATIVE_INFINITY,
        Long.MIN_VALUE,
        -0.5f,
        0,
        new BigDecimal("0.25"),
        2.0,
        (short) 10,
        Long.MAX_VALUE - 1,
        Long.MAX_VALUE,
        BigInteger.TEN.pow(400),
        Float.POSITIVE_INFINITY,
        Double.NaN,
        null);
  }

  @Test
  void enumsKeepTheirOrderAndUuidsFollowTheirText() {
    assertAscending(Size.SMALL, Size.LARGE);
    assertAscending(new UUID(1, 0), new UUID(-1, 0));
  }

  @Test
  void mixedTypesHaveATotalOrder() {
    List<Object> mixed =
        Arrays.asList(
            2, 10.0, "10", "1a", "2", true, LocalDate.EPOCH, List.of(1), Size.LARGE, null);
    mixed.sort(Values::compare);
    assertAscending(mixed.toArray());
  }

  private static void assertAscending(Object... values) {
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        assertThat(Integer.signum(Values.compare(values[i], values[j])))
            .as("%s against %s", values[i], values[j])
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }
}
