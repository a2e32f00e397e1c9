package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** One hook for each step of the {@link Pipeline} that is in use, in the order of the steps. */
public final class Hooks<S extends Enum<S>, H> implements Iterable<H>, Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<S, H> byStep;

  /** A copy, so that a hook may add or remove others while it runs. */
  private List<H> ordered = List.of();

  public Hooks(Class<S> steps) {
    byStep = new EnumMap<>(steps);
  }

  public Registration add(S step, H hook) {
    if (byStep.putIfAbsent(step, hook) != null) {
      throw new IllegalStateException("The step " + step + " has a hook already");
    }
    ordered = List.copyOf(byStep.values());
    return () -> {
      byStep.remove(step, hook);
      ordered = List.copyOf(byStep.values());
    };
  }

  @Override
  public Iterator<H> iterator() {
    return ordered.iterator();
  }
}
