package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.event.DataErrorEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.filter.ValuePages.Lead;
import org.vaadin.addons.deepgrid.internal.filter.ValuePages.Leader;
import org.vaadin.addons.deepgrid.internal.paging.LiveQuery;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.selection.Selection;
import org.vaadin.addons.deepgrid.internal.wire.Position;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

/**
 * The list of a column's values, whose selection shows the ticks. It follows the search, the other
 * filters and the data.
 */
final class ValueList implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The entries that are in view at once, or a few more. */
  private static final int PAGE = 10;

  private static final String ENTRY =
      """
      <div style="display:flex;gap:.75em;align-items:center">\
      <span style="flex:1;overflow:hidden;text-overflow:ellipsis;white-space:nowrap;\
      font-style:${item.empty ? 'italic' : 'normal'}" title=${item.label}><bdi>${item.label}</bdi></span>\
      <span role="img" aria-label=${item.rows} style="font-size:.875em;font-variant-numeric:tabular-nums;\
      color:var(--_secondary-color)">${item.count}</span></div>""";

  /** All that decides what the list shows, but for the data. */
  private record Question(
      String search,
      @Nullable RowFilter otherFilters,
      String property,
      @Nullable String obstacle,
      ColumnContent<?> content,
      Locale locale,
      Map<String, String> translations)
      implements Serializable {}

  private final ValuesControl control;
  private final ColumnModel<?> column;
  private final SerializableConsumer<String> note;
  private final DeepList<ValueCount> list = new DeepList<>();
  private final Core<ValueCount> core = Core.of(list);
  private final Registration subscription;
  private final LiveQuery scan = new LiveQuery();
  private String search = "";

  /** The values that were ticked when the search began. A later tick moves no entry. */
  private List<@Nullable Object> tickedBefore;

  private @Nullable Class<?> seenType;
  private @Nullable Question asked;
  private @Nullable Question answered;
  private @Nullable ValuePages pages;
  private boolean stale;
  private boolean ticksAll;

  /** Creates a list, which tells {@code note} what the user should know about its entries. */
  ValueList(ValuesControl control, SerializableConsumer<String> note) {
    this.control = control;
    this.note = note;
    column = control.column();
    tickedBefore = control.values();
    Core<?> grid = column.core();
    core.background().setExecutor(grid.background()::executor);
    core.beforeQueries(Pipeline.BeforeQueries.FILTER_VALUES, this::follow);
    list.addErrorListener(
        event -> grid.fire(new DataErrorEvent(grid.component(), event.getCause())));
    setUpEntries();
    // Until the element tells its size, a pager reads enough for a whole screen.
    Position top = new Position(0, 0, null);
    core.pager()
        .request(
            new WindowCalls.Request(
                core.pager().generation(), 0, 2 * PAGE, List.of(0), List.of(), top, PAGE));
    subscription =
        Registration.combine(
            grid.items().onChange(this::itemsChanged),
            grid.items().onItemRefresh(event -> dataChanged()));
  }

  DeepList<ValueCount> component() {
    return list;
  }

  void search(String text) {
    if (!text.equals(search)) {
      search = text;
      startOver();
    }
  }

  /** Goes back to the top, where the values that are ticked now stand first. */
  void startOver() {
    tickedBefore = control.values();
    asked = null;
    answered = null;
    ticksAll = false;
    recheck();
  }

  /** Has the list read again if its question has changed. */
  void recheck() {
    core.requestResponse();
  }

  /** Ticks what the present search finds, as soon as that is known. */
  void tickAll() {
    ticksAll = true;
    // The list may be closed before the next response.
    tickAllIfKnown(question());
    recheck();
  }

  void untickAll() {
    ticksAll = false;
    control.untickAll();
  }

  void showTicks() {
    List<ValueCount> ticked =
        control.values().stream().map(value -> new ValueCount(value, 0)).toList();
    Selection.<ValueCount>of(list).replace(ticked, false);
  }

  void dispose() {
    subscription.remove();
  }

  private void setUpEntries() {
    list.getElement().setAttribute("data-ticks", true);
    list.getStyle().set("flex", "none").setHeight("min(17em, 45vh)");
    list.setItemSizeMeasured(32);
    list.setRenderer(
        LitRenderer.<ValueCount>of(ENTRY)
            .withProperty("label", entry -> control.labelOf(entry.value()))
            .withProperty("empty", entry -> entry.value() == null || "".equals(entry.value()))
            .withProperty("count", entry -> control.number(entry.rows()))
            .withProperty(
                "rows",
                entry ->
                    control.text(
                        entry.rows() == 1 ? "groupRow" : "groupRows",
                        control.number(entry.rows()))));
    list.setSelectionMode(Grid.SelectionMode.MULTI);
    Selection.of(list).input().setSelectAllAllowed(false);
    list.addSelectionListener(
        event -> {
          if (event.isFromClient()) {
            control.tick(list.getSelectedItems().stream().map(ValueCount::value).toList());
          }
        });
    showNothing();
  }

  /** Even an empty provider tells whether the list's queries may leave the session lock. */
  private void showNothing() {
    list.setItems(noEntries());
    core.pager().setSizeUnknown(true);
  }

  private ValuePages noEntries() {
    return new ValuePages(ValueSource.of(column, null), List.of(), among(List.of()));
  }

  private void itemsChanged(Items.Change change) {
    if (change == Items.Change.PROVIDER) {
      seenType = null;
      showNothing();
      startOver();
    } else if (change.rereads()) {
      dataChanged();
    } else {
      recheck();
    }
  }

  private void dataChanged() {
    scan.outdate();
    stale = true;
    recheck();
  }

  private void follow() {
    if (!control.isInReach()) {
      // The response that is being made must carry no more values.
      list.setItems(List.of());
      control.close();
      return;
    }
    Question question = question();
    if (!question.equals(asked)) {
      asked = question;
      scan.cancel();
      stale = true;
    }
    if (stale && !scan.isPending()) {
      ask(question);
    }
    tickAllIfKnown(question);
  }

  private Question question() {
    return new Question(
        search,
        control.filters().without(control),
        column.property(),
        Listability.obstacle(column),
        column.content(),
        control.locale(),
        column.core().texts().translations());
  }

  private void tickAllIfKnown(Question question) {
    if (ticksAll && pages != null && question.equals(answered)) {
      ticksAll = false;
      control.tickAll(pages);
    }
  }

  private void ask(Question question) {
    if (question.obstacle() != null) {
      stale = false;
      failed(question, new IllegalStateException(question.obstacle()));
      return;
    }
    ValueSearch meaning = ValueSearch.of(control, type(), search);
    ValueSource source = ValueSource.of(column, question.otherFilters());
    list.setAriaLabel(control.text("filterLabel", control.title()));
    if (!question.translations().equals(core.texts().translations())) {
      core.texts().setTranslations(question.translations());
    }
    String none = control.text("filterNoValues");
    list.setEmptyStateText(meaning.help() == null ? none : none + " " + meaning.help());
    if (!meaning.scans()) {
      stale = false;
      note.accept("");
      show(question, new ValuePages(source, leaders(meaning), source.and(meaning.filter())::read));
      return;
    }
    scan.start(
        core.background()
            .submit(
                source::scan,
                all -> scanned(question, source, meaning, all),
                e -> {
                  stale = !scan.answered();
                  failed(question, e);
                }));
  }

  private void failed(Question question, RuntimeException e) {
    ticksAll = false;
    show(question, noEntries());
    list.setEmptyStateText(control.text("filterValuesFailed"));
    column.core().reportFailure(e);
  }

  private void scanned(
      Question question, ValueSource source, ValueSearch meaning, List<ValueCount> all) {
    stale = !scan.answered();
    boolean partly = !source.inMemory() && all.size() > ValueSource.MAX_SCANNED;
    List<ValueCount> found =
        (partly ? all.subList(0, ValueSource.MAX_SCANNED) : all)
            .stream().filter(entry -> meaning.test().test(entry.value())).toList();
    note.accept(
        partly
            ? control.text("filterPartlySearched", control.number(ValueSource.MAX_SCANNED))
            : "");
    show(question, new ValuePages(source, leaders(meaning), among(found)));
  }

  private void show(Question question, ValuePages next) {
    if (answered == null) {
      list.setItems(next);
    } else {
      list.replaceItems(next);
    }
    core.pager().setSizeUnknown(true);
    pages = next;
    answered = question;
    showTicks();
  }

  private List<Leader> leaders(ValueSearch meaning) {
    Map<Object, Leader> leaders = new LinkedHashMap<>();
    lead(leaders, tickedBefore, Lead.ALWAYS);
    List<@Nullable Object> ticked = control.values();
    Lead ofNull = ticked.contains(null) ? Lead.ALWAYS : Lead.WITH_ROWS;
    leaders.putIfAbsent(ValueCount.idOf(null), new Leader(null, ofNull));
    lead(leaders, ticked, Lead.WITHOUT_ROWS);
    return leaders.values().stream().filter(leader -> meaning.test().test(leader.value())).toList();
  }

  private static void lead(Map<Object, Leader> leaders, List<@Nullable Object> values, Lead lead) {
    values.forEach(value -> leaders.putIfAbsent(ValueCount.idOf(value), new Leader(value, lead)));
  }

  /** The column's type or, where it has none, that of the values which the list has shown. */
  private @Nullable Class<?> type() {
    if (seenType == null) {
      seenType =
          core.window().rows().stream()
              .map(row -> Objects.requireNonNull(row.item()).value())
              .filter(Objects::nonNull)
              .map(Object::getClass)
              .findFirst()
              .orElse(null);
    }
    return column.type() == null ? seenType : column.type();
  }

  private static ValuePages.Reader among(List<ValueCount> found) {
    return (from, count) -> found.stream().skip(from).limit(count).toList();
  }
}
