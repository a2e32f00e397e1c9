package org.vaadin.addons.deepgrid.testing;

import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes its nodes on demand, and each has children. A node is its path, such as "/2/0". */
public final class EndlessTree extends AbstractHierarchicalDataProvider<String, Void> {
  private static final long serialVersionUID = 1L;

  private final int children;
  private final boolean inMemory;
  private final AtomicInteger made = new AtomicInteger();

  public EndlessTree(int children, boolean inMemory) {
    this.children = children;
    this.inMemory = inMemory;
  }

  /** How many nodes it has made. */
  public int made() {
    return made.get();
  }

  @Override
  public Stream<String> fetchChildren(HierarchicalQuery<String, Void> query) {
    return IntStream.range(query.getOffset(), children)
        .limit(query.getLimit())
        .peek(index -> made.incrementAndGet())
        .mapToObj(index -> query.getParentOptional().orElse("") + "/" + index);
  }

  @Override
  public int getChildCount(HierarchicalQuery<String, Void> query) {
    return children;
  }

  @Override
  public boolean hasChildren(String node) {
    return true;
  }

  @Override
  public boolean isInMemory() {
    return inMemory;
  }
}
