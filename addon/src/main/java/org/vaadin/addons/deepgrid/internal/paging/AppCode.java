package org.vaadin.addons.deepgrid.internal.paging;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the app's code while a response is made, where Flow ends the page for whatever is thrown.
 * That can be a checked exception too, from Kotlin or Lombok, or an error such as a missing class.
 */
public final class AppCode {
  private AppCode() {}

  public static void run(Runnable code, Consumer<RuntimeException> failed) {
    try {
      code.run();
    } catch (Throwable thrown) {
      failed.accept(unchecked(thrown));
    }
  }

  /** Returns the code's result, or else what {@code failed} makes of its failure. */
  public static <R extends @Nullable Object> R get(
      Supplier<R> code, Function<RuntimeException, R> failed) {
    try {
      return code.get();
    } catch (Throwable thrown) {
      return failed.apply(unchecked(thrown));
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError fatal) {
      throw fatal;
    }
    return thrown instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(thrown);
  }
}
