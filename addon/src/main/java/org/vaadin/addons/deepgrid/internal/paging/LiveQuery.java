package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A query that is asked again whenever the data changes. A change cancels the running one, but
 * never twice in a row: where changes come faster than answers, each query ends and the changes
 * meanwhile cost one more.
 */
public final class LiveQuery implements Serializable {
  private static final long serialVersionUID = 1L;

  private enum Stage {
    /** No change has overtaken a query since the last answer. */
    CURRENT,
    /** The query before was overtaken, so this one may end. */
    SPARED,
    /** The running query has been overtaken too, and its answer will be out of date. */
    OVERTAKEN
  }

  private transient Background.@Nullable Task task;
  private Stage stage = Stage.CURRENT;

  public void start(Background.Task next) {
    task = next;
  }

  public boolean isPending() {
    return task != null && task.isPending();
  }

  /** The data has changed. */
  public void outdate() {
    if (task == null || !task.isPending()) {
      return;
    }
    if (!task.hasStarted()) {
      task.cancel();
    } else if (stage == Stage.CURRENT) {
      task.cancel();
      stage = Stage.SPARED;
    } else {
      stage = Stage.OVERTAKEN;
    }
  }

  /** The question is another, so the answer is of no use. */
  public void cancel() {
    if (task != null) {
      task.cancel();
    }
    stage = Stage.CURRENT;
  }

  /** Notes that the answer has come, and returns whether it is up to date. */
  public boolean answered() {
    boolean current = stage != Stage.OVERTAKEN;
    stage = current ? Stage.CURRENT : Stage.SPARED;
    return current;
  }
}
