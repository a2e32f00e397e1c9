package org.vaadin.addons.deepgrid.internal.wire;

/** A feature whose browser side is a script of its own, which is loaded on first use. */
public enum FeatureScript {
  EDITING(ScriptUrls.EDITING),
  TREE(ScriptUrls.TREE),
  RANGES(ScriptUrls.RANGES),
  SHEET(ScriptUrls.SHEET),
  GROUPING(ScriptUrls.GROUPING),
  REORDERING(ScriptUrls.REORDERING),
  DRAGGING(ScriptUrls.DRAGGING);

  private final String url;

  FeatureScript(String url) {
    this.url = url;
  }

  public String url() {
    return url;
  }

  public State.Script describe() {
    return new State.Script(this, url.substring(ScriptUrls.FOLDER.length()));
  }
}
