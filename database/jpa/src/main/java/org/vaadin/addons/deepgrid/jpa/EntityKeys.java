package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeyReader;
import org.vaadin.addons.deepgrid.internal.seek.KeySample;
import org.vaadin.addons.deepgrid.internal.seek.KeySampler;
import org.vaadin.addons.deepgrid.internal.seek.Page;
import org.vaadin.addons.deepgrid.internal.seek.Start;

/** Reads keys ahead, and jumps, in an order of entities that no index serves. */
record EntityKeys<T>(OrderedEntities<T> ordered) implements KeyReader<T>, KeySampler {
  /** Keys of unknown width must fit the database's memory for a sort. */
  private static final int CAPACITY = MAX_KEYS / 2;

  /** The whole sample travels to the application. */
  private static final double LONGEST_SAMPLE = 20_000;

  private static final Set<Class<?>> WHOLE_NUMBERS = Set.of(Integer.class, Long.class);

  @Override
  public int capacity() {
    return CAPACITY;
  }

  @Override
  public Batch keysFrom(Start start, int needed) {

    List<Key> keys = run(session -> new KeyWalk<>(session, ordered, start).keysAtOnce(0, CAPACITY));

    return new Batch(keys, keys.size() < CAPACITY);
  }

  @Override
  public @Nullable Page<T> rowsOf(List<Key> keys) {
    return ordered.rows().engine().<@Nullable Page<T>>run(session -> ordered.load(session, keys));
  }

  /** JPA has no random numbers. Ids that a prime divides are as good, whatever their increment. */
  @Override
  public @Nullable KeySample sample(double share, int count) {
    List<EntityProperty> id = ordered.rows().model().id();
    if (id.size() > 1
        || !WHOLE_NUMBERS.contains(id.get(0).type())
        || id.get(0).conversion() != null) {
      return null;
    }
    long every = Math.round(Math.max(1 / share, count / LONGEST_SAMPLE));
    int prime = BigInteger.valueOf(every).nextProbablePrime().intValueExact();
    List<Key> drawn =
        run(
            session -> {
              EntitySelect<T> select = ordered.rows().select(session);
              CriteriaRoot<T> at = select.at();
              select.where(isMultiple(at, id.get(0), prime)).orderBy(ordered.order().sort(at, 0));
              return session
                  .list(select.columns(ordered.order().operands(at)), 0, (int) (4 * LONGEST_SAMPLE))
                  .stream()
                  .map(Key::ofObjects)
                  .toList();
            });
    int step = KeySample.stepFor(drawn.size());
    List<Key> kept =
        IntStream.rangeClosed(1, drawn.size() / step)
            .mapToObj(part -> drawn.get(part * step - 1))
            .toList();
    return new KeySample(kept, step, drawn.size());
  }

  @SuppressWarnings("unchecked") // SQL's function takes any whole number.
  private static Predicate isMultiple(CriteriaRoot<?> at, EntityProperty id, int of) {
    CriteriaBuilder builder = at.builder();
    return builder.equal(builder.mod((Expression<Integer>) at.typedOperand(id), of), 0);
  }

  /** A criteria query cannot count some rows and list others, so this reads the table twice. */
  @Override
  public Bracket bracket(Start start, @Nullable Key last, long position, int limit) {
    return run(
        session -> {
          Key first = start.from();
          var back = new Start(!start.backward(), first, false);
          long before = first == null ? 0 : new KeyWalk<>(session, ordered, back).count();
          var walk = new KeyWalk<>(session, ordered, start);
          return new Bracket(before, walk.keysUpTo(last, Math.max(0, position - before), limit));
        });
  }

  private <R> R run(Function<EntitySession, R> work) {
    return ordered.rows().engine().run(work);
  }
}
