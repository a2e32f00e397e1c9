package org.vaadin.addons.deepgrid.internal.tree;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Streams one after the other. Unlike {@code flatMap}, its iterator does not read ahead. */
final class Chain<E> extends Spliterators.AbstractSpliterator<E> {
  private final Iterator<Supplier<Stream<E>>> parts;
  private Stream<E> part = Stream.empty();
  private Iterator<E> elements = Collections.emptyIterator();

  private Chain(List<Supplier<Stream<E>>> parts) {
    super(Long.MAX_VALUE, Spliterator.ORDERED);
    this.parts = parts.iterator();
  }

  /** Each part is opened when its turn comes, and closed before the next. */
  static <E> Stream<E> of(List<Supplier<Stream<E>>> parts) {
    Chain<E> chain = new Chain<>(parts);
    return StreamSupport.stream(chain, false).onClose(() -> chain.part.close());
  }

  @Override
  public boolean tryAdvance(Consumer<? super E> action) {
    while (!elements.hasNext()) {
      part.close();
      if (!parts.hasNext()) {
        return false;
      }
      part = parts.next().get();
      elements = part.iterator();
    }
    action.accept(elements.next());
    return true;
  }
}
