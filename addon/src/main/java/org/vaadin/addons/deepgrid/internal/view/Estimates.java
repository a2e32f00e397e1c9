package org.vaadin.addons.deepgrid.internal.view;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Estimate;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;

/** Gives the pager the app's estimate of a number of items that is never counted. */
public final class Estimates implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private Estimate estimate = new Estimate(200, 200);
  private boolean inUse;

  private Estimates(Core<?> core) {
    this.core = core;
  }

  public static Estimates of(Core<?> core) {
    return core.features().get(Estimates.class, () -> new Estimates(core));
  }

  public Estimate get() {
    return estimate;
  }

  public void set(Estimate next) {
    estimate = next;
    if (!inUse) {
      inUse = true;
      core.beforeQueries(Pipeline.BeforeQueries.ESTIMATE, () -> core.pager().setEstimate(estimate));
    }
  }
}
