package org.vaadin.addons.deepgrid.demo.data;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.CHAT_MESSAGE;

import com.vaadin.flow.shared.Registration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jooq.DSLContext;
import org.springframework.stereotype.Component;

/** Saves chat messages, and tells everyone who is watching. */
@Component
public final class ChatRoom {
  /** The most characters that a message's column takes. */
  public static final int MAX_LENGTH = CHAT_MESSAGE.BODY.getDataType().length();

  private final DSLContext dsl;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();

  ChatRoom(DSLContext dsl) {
    this.dsl = dsl;
  }

  /** Saves a message, then runs each watcher on this thread. */
  public void post(String author, String body) {
    dsl.insertInto(CHAT_MESSAGE, CHAT_MESSAGE.AUTHOR, CHAT_MESSAGE.SENT_AT, CHAT_MESSAGE.BODY)
        .values(author, LocalDateTime.now(ZoneId.systemDefault()), body)
        .execute();
    watchers.forEach(Runnable::run);
  }

  /** Runs the watcher after each new message, until the registration is removed. */
  public Registration watch(Runnable watcher) {
    return Registration.addAndRemove(watchers, watcher);
  }

  /** The lowest id among the {@code count} messages before an id; that id if there are none. */
  public long oldestBefore(long id, int count) {
    List<Long> ids =
        dsl.select(CHAT_MESSAGE.ID)
            .from(CHAT_MESSAGE)
            .where(CHAT_MESSAGE.ID.lt(id))
            .orderBy(CHAT_MESSAGE.ID.desc())
            .limit(count)
            .fetch(CHAT_MESSAGE.ID);
    return ids.isEmpty() ? id : ids.get(ids.size() - 1);
  }
}
