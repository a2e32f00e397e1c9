package org.vaadin.addons.deepgrid.it.harness;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Makes requests as uneven as a busy machine would, to bring out races with the test's thread. */
final class ServerPace {
  private static final boolean ON = System.getProperty("browser.pace", "").contains("server");
  private static final Random RANDOM = new Random(Integer.getInteger("browser.seed", 1));

  private ServerPace() {}

  /** Under {@code -Dbrowser.pace=server}, holds up the calling thread with a given probability. */
  static void stall(double probability) {
    if (ON && RANDOM.nextDouble() < probability) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RANDOM.nextInt(100)));
    }
  }
}
