package org.vaadin.addons.deepgrid.it.harness;

import java.util.Locale;

/** How a page is opened. The default is 1280 × 720, light, left to right, US English, no push. */
public final class PageOptions {
  int width = 1280;
  int height = 720;
  double zoom = 1;
  Locale locale = Locale.US;
  boolean push;
  boolean preserveOnRefresh;
  boolean dark;
  boolean rtl;
  boolean touch;
  boolean reducedMotion;
  boolean forcedColors;

  PageOptions() {}

  public PageOptions viewport(int width, int height) {
    this.width = width;
    this.height = height;
    return this;
  }

  /** Real zoom, with layout on fractions of CSS pixels. It starts a browser of its own. */
  public PageOptions zoom(double zoom) {
    this.zoom = zoom;
    return this;
  }

  /** The locale of both the browser and the UI. */
  public PageOptions locale(Locale locale) {
    this.locale = locale;
    return this;
  }

  /** Automatic push over a WebSocket, as {@code @Push} gives. */
  public PageOptions push() {
    push = true;
    return this;
  }

  public PageOptions preserveOnRefresh() {
    preserveOnRefresh = true;
    return this;
  }

  public PageOptions dark() {
    dark = true;
    return this;
  }

  public PageOptions rtl() {
    rtl = true;
    return this;
  }

  public PageOptions touch() {
    touch = true;
    return this;
  }

  public PageOptions reducedMotion() {
    reducedMotion = true;
    return this;
  }

  public PageOptions forcedColors() {
    forcedColors = true;
    return this;
  }
}
