package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The locale in which one grid or list prints and reads, and its changes. */
public final class UserLocale implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Observer observer = new Observer();
  private final List<SerializableRunnable> listeners = new ArrayList<>();
  private Locale locale = observer.outsideUi();

  /**
   * Flow tells components alone of a new locale. An app's subclass of the grid could override the
   * grid's method, so a hidden child listens instead.
   */
  @Tag(Tag.SPAN)
  private final class Observer extends Component implements LocaleChangeObserver {
    private static final long serialVersionUID = 1L;

    @Override
    public void localeChange(LocaleChangeEvent event) {
      follow(event.getLocale());
    }

    Locale outsideUi() {
      return getLocale();
    }
  }

  UserLocale(Element host) {
    host.appendVirtualChild(observer.getElement());
  }

  /** That of the component's UI or, before it has one, of the UI in which it was made. */
  public Locale get() {
    return locale;
  }

  /** Listeners are told in the order in which they were added, the columns first. */
  public Registration onChange(SerializableRunnable listener) {
    return Registration.addAndRemove(listeners, listener);
  }

  /** Outside a UI nobody tells of a new locale. */
  public void catchUp() {
    if (!observer.isAttached() && UI.getCurrent() != null) {
      follow(observer.outsideUi());
    }
  }

  /** Takes a locale, which may be the present one. */
  void follow(Locale next) {
    if (!next.equals(locale)) {
      locale = next;
      List.copyOf(listeners).forEach(SerializableRunnable::run);
    }
  }
}
