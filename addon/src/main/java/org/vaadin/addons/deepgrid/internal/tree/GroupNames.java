package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.value.SavedValues;

/**
 * Names groups by their values. A value that is an object of the app's, or whose column is out of
 * the user's reach, gives way to a digest of the text that the group's row shows.
 *
 * @param inReach for each level, whether the user can get to see its column
 * @param held whether the rows are in memory
 */
record GroupNames<T>(
    List<GroupLevel<T>> levels, List<Boolean> inReach, RowQuery<T> query, boolean held)
    implements NodeNames<GroupEntry<T>> {

  /** Expanding all groups reads a whole level at once, which no gesture of a user does. */
  private static final int MAX_EXPANDED_AT_ONCE = 10_000;

  static <T> GroupNames<T> of(GroupView<T> view) {
    return new GroupNames<>(
        view.levels(),
        view.levels().stream().map(level -> level.column().isInReach()).toList(),
        view.core.items().query(),
        view.core.items().areHeld());
  }

  @Override
  public @Nullable Object nameOf(Node<GroupEntry<T>> node) {
    int depth = node.depth();
    Object key = ((GroupEntry.GroupId) node.id()).keys().get(depth);
    if (key == null) {
      return null;
    }
    Optional<Object> form = SavedValues.write(key);
    GroupLevel<T> level = levels.get(depth);
    if (form.isPresent() && inReach.get(depth)) {
      return form.get();
    }
    if (level.period() != null) {
      return NodeNames.digest("text", key.toString());
    }
    // The key of a number is a decimal, and a formatter takes the column's own class.
    Object value = form.flatMap(saved -> SavedValues.read(saved, level.valueType())).orElse(key);
    return NodeNames.digest(
        "text", AppCode.get(() -> level.content().format(value), failure -> ""));
  }

  @Override
  public int most() {
    return Toggles.MAX_GROUPS;
  }

  @Override
  public int depth() {
    return levels.size();
  }

  @Override
  public @Nullable Node<GroupEntry<T>> childNamed(
      @Nullable Node<GroupEntry<T>> parent, @Nullable Object name) {
    int depth = Node.depthBelow(parent);
    Object value = name == null ? null : valueNamed(name, depth);
    if (name != null && value == null) {
      return null;
    }
    List<@Nullable Object> path = new ArrayList<>();
    if (parent != null) {
      path.addAll(((GroupEntry.Heading<T>) parent.value()).path());
    }
    path.add(value);
    return along(path);
  }

  @Override
  public @Nullable Node<GroupEntry<T>> nodeOf(Object id) {
    return id instanceof GroupEntry.GroupId group ? along(group.keys()) : null;
  }

  @Override
  public boolean mayExpandAll() {
    return held || levels.stream().allMatch(level -> level.count(query) <= MAX_EXPANDED_AT_ONCE);
  }

  /**
   * A provider may give a {@code java.sql} value where its column shows one of {@code java.time}.
   */
  private @Nullable Object valueNamed(Object name, int depth) {
    return Stream.of(
            SavedValues.read(name, levels.get(depth).valueType()), SavedValues.read(name, null))
        .flatMap(Optional::stream)
        .filter(value -> inReach.get(depth) && SavedValues.write(value).equals(Optional.of(name)))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Node<GroupEntry<T>> along(List<@Nullable Object> path) {
    return Node.along(
        GroupEntry.<T>headingsAlong(path),
        group -> GroupEntry.GroupId.of(levels, ((GroupEntry.Heading<T>) group).path()));
  }
}
