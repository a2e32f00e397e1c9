package org.vaadin.addons.deepgrid.internal.wire;

import java.io.Serializable;

/**
 * Something that the element asks of the server.
 *
 * @param reader checks each value of the payload, since the browser is not trusted
 * @param <P> the type of its payload
 */
public record Call<P>(String name, Reader<P> reader) implements Serializable {
  public static final Call<WindowCalls.Request> WINDOW =
      new Call<>("window", WindowCalls.Request::read);
  public static final Call<WindowCalls.Report> POSITION =
      new Call<>("position", WindowCalls.Report::read);
  public static final Call<WindowCalls.View> VIEW = new Call<>("view", WindowCalls.View::read);
  public static final Call<WindowCalls.Finished> FINISHED =
      new Call<>("finished", WindowCalls.Finished::read);
  public static final Call<WindowCalls.RunEdge> RUN_EDGE =
      new Call<>("runEdge", WindowCalls.RunEdge::read);
  public static final Call<WindowCalls.Copy> COPY = new Call<>("copy", WindowCalls.Copy::read);
  public static final Call<WindowCalls.Generation> SELECT_ALL =
      new Call<>("selectAll", WindowCalls.Generation::read);
  public static final Call<Empty> POLL = new Call<>("poll", Empty::read);
  public static final Call<Empty> RETRY = new Call<>("retry", Empty::read);
  public static final Call<Empty> COPY_DENIED = new Call<>("copyDenied", Empty::read);

  public static final Call<ColumnCalls.Sort> SORT = new Call<>("sort", ColumnCalls.Sort::read);
  public static final Call<ColumnCalls.Resize> RESIZE =
      new Call<>("resize", ColumnCalls.Resize::read);
  public static final Call<ColumnCalls.Reorder> REORDER =
      new Call<>("reorder", ColumnCalls.Reorder::read);
  public static final Call<ColumnCalls.Target> HEADER_MENU =
      new Call<>("headerMenu", ColumnCalls.Target::read);

  public static final Call<ItemCalls.Select> SELECT = new Call<>("select", ItemCalls.Select::read);
  public static final Call<ItemCalls.SelectGroup> SELECT_GROUP =
      new Call<>("selectGroup", ItemCalls.SelectGroup::read);
  public static final Call<ItemCalls.ShowDetails> DETAILS =
      new Call<>("details", ItemCalls.ShowDetails::read);
  public static final Call<ItemCalls.Toggle> TOGGLE = new Call<>("toggle", ItemCalls.Toggle::read);
  public static final Call<ItemCalls.Click> ITEM_CLICK =
      new Call<>("itemClick", ItemCalls.Click::read);
  public static final Call<ItemCalls.Pointed> ITEM_HOVER =
      new Call<>("itemHover", ItemCalls.Pointed::read);
  public static final Call<ItemCalls.Pointed> ITEM_MENU =
      new Call<>("itemMenu", ItemCalls.Pointed::read);
  public static final Call<ItemCalls.Focused> ITEM_FOCUS =
      new Call<>("itemFocus", ItemCalls.Focused::read);
  public static final Call<ItemCalls.FocusedCell> CELL_FOCUS =
      new Call<>("cellFocus", ItemCalls.FocusedCell::read);
  public static final Call<ItemCalls.Locate> LOCATE = new Call<>("locate", ItemCalls.Locate::read);
  public static final Call<ItemCalls.Control> CONTROL =
      new Call<>("control", ItemCalls.Control::read);
  public static final Call<ItemCalls.Notice> NOTICE = new Call<>("notice", ItemCalls.Notice::read);
  public static final Call<ItemCalls.BeginEdit> EDIT =
      new Call<>("edit", ItemCalls.BeginEdit::read);
  public static final Call<ItemCalls.EndEdit> SAVE_EDIT =
      new Call<>("saveEdit", ItemCalls.EndEdit::read);
  public static final Call<ItemCalls.EndEdit> CANCEL_EDIT =
      new Call<>("cancelEdit", ItemCalls.EndEdit::read);

  /** Throws a {@link BadInputException} for a payload of another shape. */
  public interface Reader<P> extends Serializable {
    P read(Payload payload);
  }

  public record Empty() implements Struct {
    static Empty read(Payload call) {
      return new Empty();
    }
  }
}
