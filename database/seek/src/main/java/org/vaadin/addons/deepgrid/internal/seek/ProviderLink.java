package org.vaadin.addons.deepgrid.internal.seek;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.LiveListeners;

/** Ties one provider to its source: to its part of the cache, and to the source's refreshes. */
public final class ProviderLink<T> implements Follower, Serializable {
  private static final long serialVersionUID = 1L;

  private final SourceHandle<?> source;
  private final LiveListeners<T> listeners;
  private final SerializableRunnable forgetPositions;
  private transient Viewer viewer = new Viewer();

  public ProviderLink(
      SourceHandle<?> source, DataProvider<T, ?> provider, SerializableRunnable forgetPositions) {
    this.source = source;
    this.listeners = new LiveListeners<>(provider);
    this.forgetPositions = forgetPositions;
    source.addFollower(this);
  }

  /** A component listens from when it is shown, which may be long after its provider was made. */
  public Registration listen(DataProviderListener<T> listener, Registration toProvider) {
    viewer.open();
    return listeners.add(listener, toProvider);
  }

  public Viewer viewer() {
    return viewer;
  }

  /** The provider shows other rows now, with figures as of now. */
  public void reopen() {
    viewer.open();
    forgetPositions.run();
  }

  /** Drops all that the provider's rows may have a part in, given its condition's identity. */
  public void forgetAll(Object own) {
    source.engine().cache().outdate(concerning(own));
    reopen();
  }

  /**
   * Drops the totals, groups, counts and lists of keys that a change to a row's values may have
   * falsified.
   */
  public void forgetValues(Object own) {
    SeekEngine engine = source.engine();
    engine
        .cache()
        .outdate(
            concerning(own)
                .and(
                    key ->
                        key.kind() == CacheKey.Kind.AGGREGATE
                            || key.kind() == CacheKey.Kind.KEYS
                            || (key.kind() == CacheKey.Kind.COUNT
                                && !engine.isWholeTable(key.rows()))));
  }

  /** Tenants are told apart by their scopes or, in a source with none, by their conditions. */
  private Predicate<CacheKey<?>> concerning(Object own) {
    SeekEngine engine = source.engine();
    if (engine.options().scope() != null) {
      // The calling thread may be one that knows no scope.
      Object scope =
          viewer.scope() != null
              ? viewer.scope()
              : AppCode.<@Nullable Object>get(engine::scope, unknown -> null);
      return key -> scope == null || key.rows().scope() == null || scope.equals(key.rows().scope());
    }

    Object none = engine.everyRow();
    return key ->
        own.equals(none)
            || key.rows().condition().equals(own)
            || key.rows().condition().equals(none);
  }

  @Override
  public void refresh(Predicate<Object> scopes) {
    Object scope = viewer.scope();
    if (scope == null || scopes.test(scope)) {
      forgetPositions.run();
      listeners.tell();
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    viewer = new Viewer();
    in.registerValidation(() -> source.addFollower(this), 0);
  }
}
