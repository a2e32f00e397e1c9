package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.CHAT_MESSAGE;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.messages.MessageInput;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.demo.data.ChatRoom;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ChatMessageRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** A feed of measured messages that loads older ones above, and follows new ones below. */
@Route(value = "chat", layout = Shell.class)
@DemoPage(
    title = "Chat",
    description =
        "Scroll up for older messages. New ones, also from another tab, move only a view at the end.",
    icon = VaadinIcon.CHAT,
    section = DemoPage.Section.LISTS,
    order = 30)
@StyleSheet("styles/lists.css")
public final class ChatView extends Div {
  private static final String ME = "You";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("MMM d, HH:mm", Locale.US);

  private final DeepList<ChatMessageRecord> list = new DeepList<>();
  private final JooqDataProvider<ChatMessageRecord> provider;
  private final ChatRoom room;
  private long oldest = Long.MAX_VALUE;

  /** Shows the newest messages of a room. */
  public ChatView(JooqSource<ChatMessageRecord> messages, ChatRoom room) {
    this.room = room;
    provider = messages.dataProvider();
    loadOlder();
    list.setItems(provider);
    list.setRenderer(bubbles());
    list.setItemSizeMeasured(64);
    list.setGap(10);
    list.setPadding(16);
    list.setFollowStart(false);
    list.setFollowEnd(true);
    list.addStartReachedListener(10, event -> loadOlder());
    list.setAnimated(true);
    list.setAriaLabel("Messages");
    addAttachListener(
        attach -> {
          Registration watch = room.watch(attach.getUI().accessLater(list::refreshAll, null));
          addDetachListener(detach -> watch.remove());
        });

    MessageInput input = new MessageInput(event -> send(event.getValue()));
    Button receive = new Button("Receive one", e -> room.post("Warehouse", "The order is packed."));
    Button newest = new Button("Newest", VaadinIcon.ARROW_DOWN.create(), e -> list.scrollToEnd());
    addClassName("chat");
    add(new Toolbar(receive).withEnd(newest), list, input);
  }

  private void loadOlder() {
    long older = room.oldestBefore(oldest, 60);
    if (older != oldest) {
      oldest = older;
      provider.setCondition(CHAT_MESSAGE.ID.ge(oldest));
    }
  }

  private void send(String text) {
    // What the column cannot take in one piece goes on in the next message.
    for (int from = 0; from < text.length(); ) {
      int length = Math.min(ChatRoom.MAX_LENGTH, text.codePointCount(from, text.length()));
      int to = text.offsetByCodePoints(from, length);
      room.post(ME, text.substring(from, to));
      from = to;
    }
    list.scrollToEnd();
  }

  private static LitRenderer<ChatMessageRecord> bubbles() {
    return LitRenderer.<ChatMessageRecord>of(
            """
            <div class="post ${item.mine ? 'mine' : ''}" style="--hue: ${item.hue}">
              <span class="avatar" aria-hidden="true">${item.author[0]}</span>
              <div class="bubble">
                <small><b>${item.author}</b> <span>${item.time}</span></small>
                <p dir="auto">${item.body}</p>
              </div>
            </div>""")
        .withProperty("mine", message -> message.getAuthor().equals(ME))
        .withProperty("hue", message -> Math.floorMod(message.getAuthor().hashCode(), 360))
        .withProperty("author", ChatMessageRecord::getAuthor)
        .withProperty("time", message -> TIME.format(message.getSentAt()))
        .withProperty("body", ChatMessageRecord::getBody);
  }
}
