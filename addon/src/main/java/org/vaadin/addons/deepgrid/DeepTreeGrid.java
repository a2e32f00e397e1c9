package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.server.Version;
import com.vaadin.flow.shared.Registration;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeMatchProvider;
import org.vaadin.addons.deepgrid.event.CollapseEvent;
import org.vaadin.addons.deepgrid.event.ExpandEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.column.BeanColumns;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.heading.TotalCoverage;
import org.vaadin.addons.deepgrid.internal.tree.TreeView;
import org.vaadin.addons.deepgrid.internal.wire.FlowMethods;

/**
 * A grid over a hierarchy. Children load on demand and in pages, and memory grows with the expanded
 * nodes alone. Where Vaadin's {@code TreeGrid} has the same idea, it has the same name.
 *
 * <p>Nodes are told apart by the provider's {@code getId}, and stay expanded through sorting,
 * filtering and refreshing. Select-all, totals and exports cover all levels, expanded or not.
 *
 * @param <T> the item type
 */
public class DeepTreeGrid<T> extends DeepGrid<T> {
  private static final long serialVersionUID = 1L;

  /** Creates a tree with no columns and an empty {@link TreeData}. */
  public DeepTreeGrid() {
    this(new TreeDataProvider<>(new TreeData<>()));
  }

  /** Creates a tree with no columns over a provider. */
  public DeepTreeGrid(HierarchicalDataProvider<T, ?> provider) {
    TreeView.of(this).setProvider(Objects.requireNonNull(provider, "provider"));
  }

  /** Creates a tree with a column for each property of a bean, or each component of a record. */
  public DeepTreeGrid(Class<T> beanType) {
    this(beanType, true);
  }

  /** Creates a tree whose columns can be added by property name, and adds them all if asked to. */
  public DeepTreeGrid(Class<T> beanType, boolean autoCreateColumns) {
    super(beanType, autoCreateColumns);
    TreeView.of(this).setProvider(new TreeDataProvider<>(new TreeData<>()));
  }

  /**
   * Takes the nodes from a provider, and collapses them all.
   *
   * @throws IllegalArgumentException unless it is a {@link HierarchicalDataProvider}, so also from
   *     the forms of {@code setItems} that take flat items
   */
  @Override
  public void setDataProvider(DataProvider<T, ?> provider) {
    if (!(Objects.requireNonNull(provider, "provider")
        instanceof HierarchicalDataProvider<T, ?> tree)) {
      throw new IllegalArgumentException(
          "A tree needs a HierarchicalDataProvider. Pass one, or call setTreeData or"
              + " setItems(roots, children).");
    }
    TreeView.of(this).setProvider(tree);
  }

  @Override
  public HierarchicalDataProvider<T, ?> getDataProvider() {
    return (HierarchicalDataProvider<T, ?>) super.getDataProvider();
  }

  /** Shows a tree in memory, which is not copied: call {@link #refreshAll()} after changing it. */
  public void setTreeData(TreeData<T> data) {
    setDataProvider(new TreeDataProvider<>(Objects.requireNonNull(data, "data")));
  }

  /**
   * Returns the tree in memory.
   *
   * @throws IllegalStateException if the provider is not a {@link TreeDataProvider}
   */
  public TreeData<T> getTreeData() {
    if (getDataProvider() instanceof TreeDataProvider<?>) {
      @SuppressWarnings("unchecked")
      TreeDataProvider<T> provider = (TreeDataProvider<T>) getDataProvider();
      return FlowMethods.treeDataOf(provider);
    }
    throw new IllegalStateException("The nodes do not come from a TreeDataProvider");
  }

  /**
   * Reads a whole tree into a new {@link TreeData}, from its top level and each node's children.
   */
  public void setItems(Collection<T> roots, ValueProvider<T, Collection<T>> children) {
    setTreeData(new TreeData<T>().addItems(roots, children));
  }

  /** The same from streams. */
  public void setItems(Stream<T> roots, ValueProvider<T, Stream<T>> children) {
    setTreeData(new TreeData<T>().addItems(roots, children));
  }

  /**
   * Shows a newer state of an item and, if asked to, reads its descendants again. Call it on the
   * parent after adding or removing a child. The rows in view and the expanded nodes stay.
   */
  public void refreshItem(T item, boolean refreshChildren) {
    getDataProvider().refreshItem(Objects.requireNonNull(item, "item"), refreshChildren);
  }

  /** Adds a column that shows a value, indented by its level and behind a toggle. */
  public Column<T> addHierarchyColumn(ValueProvider<T, ?> value) {
    return markHierarchy(addColumn(value).setSortable(GridDefaults.isOn(Core.of(this))));
  }

  /** Adds a column that shows a component, indented by its level and behind a toggle. */
  public <C extends Component> Column<T> addComponentHierarchyColumn(
      ValueProvider<T, C> component) {
    return markHierarchy(addComponentColumn(component));
  }

  /**
   * Gives the indentation and the toggles to a column of any kind, and takes them from the others.
   *
   * @return the column
   * @throws IllegalArgumentException if it is not in this grid
   */
  public Column<T> setHierarchyColumn(Column<T> column) {
    Columns<T> columns = Columns.of(this);
    columns.modelOf(column);
    columns.all().forEach(other -> other.set(ColumnOption.HIERARCHY, false));
    return markHierarchy(column);
  }

  /**
   * Does the same for the column with a key, such as that of a bean's property.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Column<T> setHierarchyColumn(String key) {
    return setHierarchyColumn(Columns.<T>of(this).requireKey(key).column());
  }

  /**
   * Does the same, and makes the columns anew from their keys, which must be properties.
   *
   * @param value what the column shows in place of its property; null for the property
   */
  public Column<T> setHierarchyColumn(String key, @Nullable ValueProvider<T, ?> value) {
    return setColumns(
        key, value, getColumns().stream().map(Column::getKey).filter(Objects::nonNull).toList());
  }

  /**
   * Replaces all columns by those for properties, of which one gets the toggles.
   *
   * @param value what that one shows in place of its property, with no header; null for the
   *     property
   * @return that column
   * @throws IllegalArgumentException if it is not among the keys, or another key names no property
   */
  public Column<T> setColumns(
      String hierarchyKey, @Nullable ValueProvider<T, ?> value, Collection<String> keys) {
    if (!keys.contains(hierarchyKey)) {
      throw new IllegalArgumentException("'" + hierarchyKey + "' is not among " + keys);
    }
    Predicate<String> isProperty = key -> value == null || !key.equals(hierarchyKey);
    BeanColumns.of(this).check(keys.stream().filter(isProperty).toArray(String[]::new));
    removeAllColumns();
    for (String key : new LinkedHashSet<>(keys)) {
      if (isProperty.test(key)) {
        addColumn(key);
      } else {
        addHierarchyColumn(Objects.requireNonNull(value)).setKey(key);
      }
    }
    return setHierarchyColumn(hierarchyKey);
  }

  /** Expands items, as {@link #expand(Collection)} does. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void expand(T... items) {
    expand(Arrays.asList(items));
  }

  /**
   * Expands those of the items that have children. Their ancestors are left as they are, so an item
   * under a collapsed one shows as expanded later.
   */
  public void expand(Collection<T> items) {
    TreeView.of(this).expand(items, 0, true);
  }

  /**
   * Expands items and their descendants. It reads the descendants at once, on this thread.
   *
   * @param depth how many levels of descendants to expand; 0 for the items alone
   * @throws IllegalArgumentException if the depth is negative
   */
  public void expandRecursively(Collection<T> items, int depth) {
    TreeView.of(this).expand(items, depth, tellsOfRecursion());
  }

  /** Expands items as {@link #expandRecursively(Collection, int)} does. */
  public void expandRecursively(Stream<T> items, int depth) {
    expandRecursively(items.toList(), depth);
  }

  /** Collapses items, as {@link #collapse(Collection)} does. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void collapse(T... items) {
    collapse(Arrays.asList(items));
  }

  /** Collapses items. Their descendants keep their state. */
  public void collapse(Collection<T> items) {
    TreeView.of(this).collapse(items, 0, true);
  }

  /**
   * Collapses items and their descendants. It reads the descendants at once, on this thread.
   *
   * @param depth how many levels of descendants to collapse; 0 for the items alone
   * @throws IllegalArgumentException if the depth is negative
   */
  public void collapseRecursively(Collection<T> items, int depth) {
    TreeView.of(this).collapse(items, depth, tellsOfRecursion());
  }

  /** Collapses items as {@link #collapseRecursively(Collection, int)} does. */
  public void collapseRecursively(Stream<T> items, int depth) {
    collapseRecursively(items.toList(), depth);
  }

  /** Returns whether an item is expanded, even if an ancestor hides it. */
  public boolean isExpanded(T item) {
    return TreeView.of(this).isExpanded(Objects.requireNonNull(item, "item"));
  }

  /**
   * Sets which nodes the totals cover while the tree is filtered or searched, in the footer and in
   * exports. The default is {@link TotalScope#MATCHES_AND_ANCESTORS}. For the matches alone, an
   * app's own provider must be a {@link TreeMatchProvider}; otherwise the grid reports an error.
   */
  public void setTotalScope(TotalScope scope) {
    TotalCoverage.setScope(Core.of(this), Objects.requireNonNull(scope, "scope"));
  }

  /** Returns which nodes the totals cover while the tree is filtered or searched. */
  public TotalScope getTotalScope() {
    return TotalCoverage.scopeOf(Core.of(this));
  }

  /** Adds a listener for nodes that the user or the app expands. */
  public Registration addExpandListener(ComponentEventListener<ExpandEvent<T>> listener) {
    return Core.of(this).listen(ExpandEvent.class, listener);
  }

  /** Adds a listener for nodes that the user or the app collapses. */
  public Registration addCollapseListener(ComponentEventListener<CollapseEvent<T>> listener) {
    return Core.of(this).listen(CollapseEvent.class, listener);
  }

  /**
   * Scrolls to a node of the top level: in a tree, every form of {@code scrollToIndex} counts as
   * {@link #scrollToIndex(int...)} does. {@link #setScrollPosition} counts the rows that are shown.
   */
  @Override
  public void scrollToIndex(int index, ScrollAlignment alignment, ScrollBehavior behavior) {
    TreeView.of(this).scrollToPath(new int[] {index}, alignment, behavior);
  }

  /**
   * Scrolls to a node by its path, and expands its ancestors. Each index counts among siblings,
   * under the present order and filter; a negative one counts from the end, so -1 is the last. An
   * index out of range stands for the nearest sibling, and a path ends at a node without children.
   *
   * @throws IllegalArgumentException if the path is empty
   */
  public void scrollToIndex(int... path) {
    if (path.length == 0) {
      throw new IllegalArgumentException("A path needs at least one index");
    }
    TreeView.of(this).scrollToPath(path, ScrollAlignment.START, ScrollBehavior.INSTANT);
  }

  private Column<T> markHierarchy(Column<T> column) {
    return Columns.<T>of(this).modelOf(column).set(ColumnOption.HIERARCHY, true);
  }

  /** Vaadin's tree fires events for its recursive methods only since Vaadin 25. */
  private boolean tellsOfRecursion() {
    return !GridDefaults.isOn(Core.of(this)) || Version.getMajorVersion() >= 25;
  }
}
