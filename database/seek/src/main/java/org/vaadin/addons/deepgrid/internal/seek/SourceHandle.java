package org.vaadin.addons.deepgrid.internal.seek;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A source's hold on its engine. It serialises as a reference, which finds the engine again. */
public final class SourceHandle<E extends SeekEngine> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String id = UUID.randomUUID().toString();
  private final String kind;
  private volatile SourceRegistry.@Nullable Name name;
  private transient volatile @Nullable E engine;

  /** Takes the class of the source. Each has names of its own. */
  public SourceHandle(Class<?> source, E engine) {
    this.kind = source.getSimpleName();
    this.engine = engine;
    engine.followers().link(engine);
  }

  public void register(String given) {
    var named = new SourceRegistry.Name(kind, Objects.requireNonNull(given, "name"));
    SourceRegistry.register(named, engine());
    name = named;
  }

  @SuppressWarnings("unchecked") // A name stands for the same source on every node.
  public E engine() {
    E found = engine;
    if (found == null) {
      found = (E) SourceRegistry.find(kind, id, name);
      engine = found;
    }
    return found;
  }

  void addFollower(Follower provider) {
    E live = engine;
    if (live == null) {
      SourceRegistry.follow(id, name, provider);
    } else {
      live.followers().add(provider);
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    E live = engine;
    if (live != null) {
      SourceRegistry.noteSerialised(id, live);
    }
    out.defaultWriteObject();
  }
}
