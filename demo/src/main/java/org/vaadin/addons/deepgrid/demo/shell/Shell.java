package org.vaadin.addons.deepgrid.demo.shell;

import static java.util.Comparator.comparingInt;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import java.util.Locale;
import org.springframework.util.StringUtils;

/** The layout of every view: navigation, a heading, dark mode, and the view's source beside it. */
@StyleSheet("styles/shell.css")
public final class Shell extends AppLayout implements AfterNavigationObserver {
  private final H1 title = new H1();
  private final Paragraph description = new Paragraph();
  private final Main view = new Main();
  private final SourcePanel source = new SourcePanel();

  /** Builds the navigation from the routes that have a {@link DemoPage}. */
  public Shell() {
    setPrimarySection(Section.DRAWER);
    Div brand = styled("brand", new Image("icon.svg", ""), new Span("Deep Grid"));
    addToDrawer(brand);
    for (DemoPage.Section section : DemoPage.Section.values()) {
      addToDrawer(navigation(section));
    }
    var drawerToggle = new DrawerToggle();
    drawerToggle.setAriaLabel("Navigation");
    addToNavbar(drawerToggle, styled("heading", title, description), sourceToggle(), darkToggle());
    setContent(styled("workspace", view, source));
  }

  @Override
  public void showRouterLayoutContent(HasElement content) {
    view.getElement().removeAllChildren().appendChild(content.getElement());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    Class<?> type = event.getActiveChain().get(0).getClass();
    DemoPage page = type.getAnnotation(DemoPage.class);
    title.setText(page.title());
    description.setText(page.description());
    UI.getCurrent().getPage().setTitle(page.title() + " · Deep Grid");
    source.show(type);
  }

  private static SideNav navigation(DemoPage.Section section) {
    var nav = new SideNav(StringUtils.capitalize(section.name().toLowerCase(Locale.ROOT)));
    RouteConfiguration.forApplicationScope().getAvailableRoutes().stream()
        .filter(route -> route.getRouteParameters().isEmpty())
        .map(RouteData::getNavigationTarget)
        .filter(type -> type.isAnnotationPresent(DemoPage.class))
        .filter(type -> type.getAnnotation(DemoPage.class).section() == section)
        .sorted(comparingInt(type -> type.getAnnotation(DemoPage.class).order()))
        .forEach(type -> nav.addItem(link(type)));
    nav.setVisible(!nav.getItems().isEmpty());
    return nav;
  }

  private static SideNavItem link(Class<? extends Component> type) {
    DemoPage page = type.getAnnotation(DemoPage.class);
    var item = new SideNavItem(page.title(), type, page.icon().create());
    item.setMatchNested(!item.getPath().isEmpty());
    return item;
  }

  private Button sourceToggle() {
    var button = new Button("Source", VaadinIcon.CODE.create());
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    button.getElement().setAttribute("aria-expanded", "false");
    button.addClickListener(
        event -> {
          source.setVisible(!source.isVisible());
          button.getElement().setAttribute("aria-expanded", String.valueOf(source.isVisible()));
        });
    return button;
  }

  private static Button darkToggle() {
    var button = new Button(VaadinIcon.ADJUST.create());
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    button.setAriaLabel("Dark mode");
    button.addClickListener(event -> button.getElement().executeJs("window.toggleDarkMode()"));
    return button;
  }

  private static Div styled(String className, Component... children) {
    var div = new Div(children);
    div.addClassName(className);
    return div;
  }
}
