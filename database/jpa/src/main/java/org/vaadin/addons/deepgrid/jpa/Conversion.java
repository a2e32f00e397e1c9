package org.vaadin.addons.deepgrid.jpa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.seek.Synonyms;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** An attribute's converter, between what the database holds and what entities do. */
final class Conversion {
  private static final long[] SAMPLES = {
    -12_345, -100, -2, -1, 0, 1, 2, 3, 7, 59, 100, 9_999, 1_000_007
  };

  private final Class<?> storedType;
  private final UnaryOperator<@Nullable Object> reader;
  private final UnaryOperator<@Nullable Object> writer;
  private final Synonyms synonyms = new Synonyms();

  Conversion(
      Class<?> storedType,
      UnaryOperator<@Nullable Object> reader,
      UnaryOperator<@Nullable Object> writer) {
    this.storedType = storedType;
    this.reader = reader;
    this.writer = writer;
  }

  Class<?> storedType() {
    return storedType;
  }

  @Nullable Object read(@Nullable Object stored) {
    return reader.apply(stored);
  }

  @Nullable Object write(@Nullable Object value) {
    return writer.apply(value);
  }

  /** Reads a stored value, and remembers it if writing the result would give another. */
  @Nullable Object learn(@Nullable Object stored) {
    Object value = read(stored);
    if (!Values.same(attempt(writer, value).orElse(null), stored)) {
      synonyms.add(value, stored);
    }
    return value;
  }

  /** The stored values that are known to be read as a value. They may include null. */
  List<@Nullable Object> storedForms(@Nullable Object value) {
    List<@Nullable Object> forms = synonyms.of(value);
    Optional<Object> written = attempt(writer, value);
    // Writing may round, and the rows that hold the rounded value do not match.
    if (written.isPresent()
        && ((value != null && !Values.hasEquals(value))
            || Values.same(attempt(reader, written.get()).orElse(null), value))) {
      forms.add(written.get());
    }
    if (Values.same(readNull(), value)) {
      forms.add(null);
    }
    return forms;
  }

  /** What entities hold where the column is NULL. */
  @Nullable Object readNull() {
    return attempt(reader, null).orElse(null);
  }

  /**
   * For a column of numbers: 1 if greater ones are read as greater values, -1 if as less, else 0.
   */
  int direction() {
    List<Object> read = new ArrayList<>();
    for (long sample : SAMPLES) {
      tryRead(Numbers.exactly(storedType, sample)).ifPresent(read::add);
    }
    if (read.size() < 2) {
      return 0;
    }
    int direction = Integer.signum(Values.compare(read.get(read.size() - 1), read.get(0)));
    boolean keepsOrder =
        IntStream.range(1, read.size())
            .allMatch(i -> Values.compare(read.get(i), read.get(i - 1)) * direction >= 0);
    return keepsOrder ? direction : 0;
  }

  /** Empty if the converter refuses the value, which is then in no row that can be shown. */
  Optional<Object> tryRead(@Nullable Object stored) {
    return stored == null ? Optional.empty() : attempt(reader, stored);
  }

  private static Optional<Object> attempt(
      UnaryOperator<@Nullable Object> way, @Nullable Object value) {
    try {
      return Optional.ofNullable(way.apply(value));
    } catch (RuntimeException refused) {
      LoggerFactory.getLogger(JpaSource.class).trace("A converter refused a value", refused);
      return Optional.empty();
    }
  }
}
