package example;

import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.page.AppShellConfigurator;

/** Added to the Spring app. An import of the app's own makes Vaadin build the frontend. */
@CssImport("./orders.css")
public class Shell implements AppShellConfigurator {}
