package org.vaadin.addons.deepgrid.demo;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** Starts the demo. {@link org.vaadin.addons.deepgrid.demo.data.DemoSettings} lists its options. */
@Push
@ConfigurationPropertiesScan
@SpringBootApplication(proxyBeanMethods = false)
public class DemoApplication implements AppShellConfigurator {
  /** Runs the demo until the JVM is stopped. */
  public static void main(String[] args) {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
    SpringApplication.run(DemoApplication.class, args);
  }

  @Override
  public void configurePage(AppShellSettings settings) {
    settings.setPageTitle("Deep Grid");
    settings.addFavIcon("icon", "icon.svg", "any");
    // Inline, so that a dark page never flashes white.
    settings.addInlineFromFile("dark-mode.js", Inline.Wrapping.JAVASCRIPT);
  }

  @EventListener
  void announce(ApplicationReadyEvent event) {
    Environment environment = event.getApplicationContext().getEnvironment();
    LoggerFactory.getLogger(DemoApplication.class)
        .info(
            "The demo is ready at http://{}:{}/",
            environment.getProperty("server.address"),
            environment.getProperty("local.server.port"));
  }
}
