package org.vaadin.addons.deepgrid.it.harness;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Collects the warnings and errors that are logged during one test, each with its causes. */
final class ServerLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  private static final Pattern CLOSED_CONNECTION =
      Pattern.compile(
          "WebSocket session has been closed|ClientAbortException|ClosedChannelException"
              + "|IOException: (Broken pipe|Connection reset by peer)"
              // Atmosphere's, when another thread closes or writes to a socket that it takes down.
              + "|^ERROR Failed to cancel resource.*(NullPointerException|TEXT_FULL_WRITING)");

  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private final List<String> errors = new CopyOnWriteArrayList<>();

  ServerLog() {
    start();
    root.addAppender(this);
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  List<String> errors() {
    return List.copyOf(errors);
  }

  @Override
  protected void append(ILoggingEvent event) {
    if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
      var line = new StringBuilder(event.getLevel() + " " + event.getFormattedMessage());
      for (IThrowableProxy e = event.getThrowableProxy(); e != null; e = e.getCause()) {
        line.append(" <- ").append(e.getClassName()).append(": ").append(e.getMessage());
      }
      lines.add(line.toString());
      if (event.getLevel() == Level.ERROR && !isAboutAClosedPage(event, line)) {
        errors.add(line.toString());
      }
    }
  }

  /** Closing a page races with what the server writes to it, its own goodbye on a push included. */
  private static boolean isAboutAClosedPage(ILoggingEvent event, CharSequence line) {
    return !event.getLoggerName().startsWith("org.vaadin.addons.deepgrid")
        && CLOSED_CONNECTION.matcher(line).find();
  }

  @Override
  public void close() {
    root.detachAppender(this);
  }
}
