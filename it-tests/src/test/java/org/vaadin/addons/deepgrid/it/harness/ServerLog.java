package org.vaadin.addons.deepgrid.it.harness;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** Collects the warnings and errors that are logged during one test, each with its causes. */
final class ServerLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final List<String> lines = new CopyOnWriteArrayList<>();

  ServerLog() {
    start();
    root.addAppender(this);
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  List<String> errors() {
    return lines.stream().filter(line -> line.startsWith("ERROR")).toList();
  }

  @Override
  protected void append(ILoggingEvent event) {
    if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
      var line = new StringBuilder(event.getLevel() + " " + event.getFormattedMessage());
      for (IThrowableProxy e = event.getThrowableProxy(); e != null; e = e.getCause()) {
        line.append(" <- ").append(e.getClassName()).append(": ").append(e.getMessage());
      }
      lines.add(line.toString());
    }
  }

  @Override
  public void close() {
    root.detachAppender(this);
  }
}
