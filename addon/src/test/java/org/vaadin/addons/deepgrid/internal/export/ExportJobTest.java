package org.vaadin.addons.deepgrid.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.internal.export.Tables.CSV;
import static org.vaadin.addons.deepgrid.internal.export.Tables.layout;
import static org.vaadin.addons.deepgrid.internal.export.Tables.row;
import static org.vaadin.addons.deepgrid.internal.export.Tables.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.internal.export.ExportJob.Phase;
import org.vaadin.addons.deepgrid.internal.export.ExportJob.Status;

class ExportJobTest {
  private static final int ROWS = 50_000;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private ExportJob job;
  private boolean closed;

  static Stream<TableFormat> formats() {
    return Stream.of(CSV, new TableFormat.Xlsx());
  }

  private void prepare(TableFormat format, IntConsumer beforeRow) {
    job =
        new ExportJob(
            table(
                format,
                layout(0, "A"),
                0,
                () ->
                    IntStream.range(0, ROWS)
                        .mapToObj(
                            i -> {
                              beforeRow.accept(i);
                              return row(UUID.nameUUIDFromBytes(("" + i).getBytes(UTF_8)));
                            })
                        .onClose(() -> closed = true)));
    assertThat(job.claim()).isTrue();
  }

  private static IntConsumer at(int index, Runnable action) {
    return i -> {
      if (i == index) {
        action.run();
      }
    };
  }

  private static void loseConnection() {
    throw new IllegalStateException("connection lost");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void bytesLeaveWhileRowsAreStillRead(TableFormat format) throws IOException {
    int[] halfway = {0};
    prepare(format, at(ROWS / 2, () -> halfway[0] = out.size()));
    job.run(() -> out);
    assertThat(halfway[0]).isGreaterThan(out.size() / 3);
    assertThat(job.status()).isEqualTo(new Status(Phase.COMPLETED, ROWS, null));
    assertThat(closed).isTrue();
    assertThat(job.claim()).isFalse();
  }

  @Test
  void aFailedCsvSaysSoInItsLastLine() {
    prepare(CSV, at(3, ExportJobTest::loseConnection));
    assertThatIOException().isThrownBy(() -> job.run(() -> out)).withMessageContaining("3 rows");
    assertThat(out.toString(UTF_8)).endsWith("\r\n" + CsvWriter.INCOMPLETE + "\r\n");
    assertThat(job.status().phase()).isEqualTo(Phase.FAILED);
    assertThat(job.status().failure()).hasMessage("connection lost");
    assertThat(closed).isTrue();
  }

  @Test
  void aFailedWorkbookCannotBeOpened(@TempDir Path folder) throws IOException {
    prepare(new TableFormat.Xlsx(), at(25_000, ExportJobTest::loseConnection));
    assertThatIOException().isThrownBy(() -> job.run(() -> out));
    Path file = Files.write(folder.resolve("cut.xlsx"), out.toByteArray());
    assertThat(file).isNotEmptyFile();
    assertThatThrownBy(() -> new ZipFile(file.toFile())).isInstanceOf(ZipException.class);
  }

  @Test
  void cancellingReachesTheProviderAndClosesItsRows() {
    boolean[] told = {false};
    prepare(
        CSV,
        at(
            3,
            () -> {
              Cancellation.current().onCancel(() -> told[0] = true);
              job.cancel();
            }));
    assertThatThrownBy(() -> job.run(() -> out)).isInstanceOf(EOFException.class);
    assertThat(job.status()).isEqualTo(new Status(Phase.CANCELLED, 4, null));
    assertThat(told[0] && closed).isTrue();
    assertThat(out.toString(UTF_8)).contains(CsvWriter.INCOMPLETE);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aReceiverThatHangsUpCancelsTheJob(TableFormat format) throws IOException {
    OutputStream gone = OutputStream.nullOutputStream();
    gone.close();
    prepare(format, i -> {});
    assertThatThrownBy(() -> job.run(() -> gone)).isInstanceOf(EOFException.class);
    assertThat(job.status().phase()).isEqualTo(Phase.CANCELLED);
    assertThat(job.status().rows()).isLessThan(ROWS);
    assertThat(closed).isTrue();
  }

  @Test
  void aJobThatWasCancelledOrHasExpiredNeverRuns() {
    ExportJob cancelled = new ExportJob(table(CSV, layout(0, "A"), 0, Stream::empty));
    ExportJob expired = new ExportJob(table(CSV, layout(0, "A"), 0, Stream::empty));
    cancelled.cancel();
    expired.expire("blocked");
    assertThat(cancelled.claim() || expired.claim()).isFalse();
    assertThat(expired.status().failure()).hasMessage("blocked");
  }

  @Test
  void aRunningJobComesBackFromSerialisationAsFailed() throws Exception {
    ExportJob running = new ExportJob(table(CSV, layout(0, "A"), 0, Stream::empty));
    running.claim();
    try (var objects = new ObjectOutputStream(out)) {
      objects.writeObject(running);
    }
    var copy =
        (ExportJob) new ObjectInputStream(new ByteArrayInputStream(out.toByteArray())).readObject();
    copy.cancel();
    assertThat(copy.status().phase()).isEqualTo(Phase.FAILED);
  }
}
