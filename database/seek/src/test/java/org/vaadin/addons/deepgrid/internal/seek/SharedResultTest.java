package org.vaadin.addons.deepgrid.internal.seek;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;

/** For how long an answer about few rows is given out. */
class SharedResultTest {
  private static final long HOUR = TimeUnit.HOURS.toNanos(1);
  private final long opened = System.nanoTime();

  private SharedResult<String> answered(long rows, boolean dear) {
    var result = new SharedResult<String>();
    result.get(null, wanted(0, "1"), () -> new Answer<>("answer", rows, 0, Map.of(), dear));
    return result;
  }

  private SharedResult.Freshness wanted(long laterNanos, String version) {
    return new SharedResult.Freshness(System.nanoTime() + laterNanos, opened, version, false, HOUR);
  }

  @Test
  void aDearAnswerAboutFewRowsLastsBrieflyUnlessNothingWasWritten() {
    SharedResult<String> result = answered(3, true);

    assertThat(result.peek(wanted(1, "2"))).isEqualTo("answer");
    assertThat(result.peek(wanted(2 * HOUR, "2"))).isNull();
    assertThat(result.peek(wanted(2 * HOUR, "1"))).isEqualTo("answer");
  }

  @Test
  void aCheapOneIsNotKeptAndOneAboutManyRowsStays() {
    assertThat(answered(3, false).peek(wanted(1, "1"))).isNull();
    assertThat(answered(SharedResult.FEW_ROWS, false).peek(wanted(2 * HOUR, "2")))
        .isEqualTo("answer");
  }
}
