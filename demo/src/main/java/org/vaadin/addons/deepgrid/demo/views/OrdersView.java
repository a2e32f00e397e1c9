package org.vaadin.addons.deepgrid.demo.views;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;

/** The order lines, with merged cells and frozen columns at both ends. */
@Route(value = "", layout = Shell.class)
@DemoPage(
    title = "Order lines",
    description = "Drag the scrollbar anywhere, Shift-click headers to sort, drag their edges.",
    icon = VaadinIcon.TABLE,
    order = 0)
public final class OrdersView extends Div {}
