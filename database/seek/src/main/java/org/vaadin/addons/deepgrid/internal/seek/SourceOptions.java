package org.vaadin.addons.deepgrid.internal.seek;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a source runs its queries.
 *
 * @param maxAge null unless the application allows figures that are older than a view
 */
public record SourceOptions(
    @Nullable Supplier<? extends @Nullable Object> scope,
    Duration timeout,
    @Nullable Duration maxAge,
    @Nullable Executor executor) {

  private static final Duration LONGEST = Duration.ofDays(365);

  public static SourceOptions defaults() {
    return new SourceOptions(null, Duration.ofSeconds(30), null, null);
  }

  public SourceOptions withScope(Supplier<? extends @Nullable Object> other) {
    return new SourceOptions(Objects.requireNonNull(other, "scope"), timeout, maxAge, executor);
  }

  public SourceOptions withTimeout(Duration other) {
    return new SourceOptions(scope, checked(other, "timeout"), maxAge, executor);
  }

  public SourceOptions withMaxAge(Duration other) {
    return new SourceOptions(scope, timeout, checked(other, "maxAge"), executor);
  }

  public SourceOptions withExecutor(Executor other) {
    return new SourceOptions(scope, timeout, maxAge, Objects.requireNonNull(other, "executor"));
  }

  /** The timeout as JDBC takes it, rounded up. */
  public int timeoutSeconds() {
    return Math.toIntExact(timeout.plusNanos(999_999_999).toSeconds());
  }

  private static Duration checked(Duration duration, String name) {
    if (duration.isNegative() || duration.isZero() || duration.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException(
          name + " must be positive and at most a year, not " + duration);
    }
    return duration;
  }
}
