package org.vaadin.addons.deepgrid.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.SaveException;

class SaveFailuresTest {
  private static final class OptimisticLockException extends RuntimeException {}

  private static final class DataChangedException extends RuntimeException {}

  @ParameterizedTest
  @CsvSource({
    "23505, saveDuplicate",
    "23503, saveNotAllowed",
    "22001, editTooLarge",
    "22007, saveNotAllowed",
    "08006, saveFailed",
    ", saveFailed"
  })
  void anSqlFailureIsDescribedByItsState(String state, String key) {
    assertThat(SaveFailures.textKey(new RuntimeException(new SQLException("", state))))
        .isEqualTo(key);
  }

  @Test
  void optimisticLockingIsKnownByName() {
    assertThat(SaveFailures.textKey(new OptimisticLockException())).isEqualTo("saveConflict");
    assertThat(SaveFailures.textKey(new DataChangedException())).isEqualTo("saveConflict");
  }

  @Test
  void aRefusalIsFoundInsideWrappersAndACircleOfCausesEnds() {
    SaveException refusal = new SaveException("No");
    assertThat(SaveFailures.refusal(new RuntimeException(refusal))).containsSame(refusal);

    RuntimeException first = new RuntimeException();
    first.initCause(new RuntimeException(first));
    assertThat(SaveFailures.refusal(first)).isEmpty();
  }
}
