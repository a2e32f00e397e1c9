package org.vaadin.addons.deepgrid.it.harness;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.di.LookupInitializer;
import com.vaadin.flow.function.DeploymentConfiguration;
import com.vaadin.flow.router.InternalServerError;
import com.vaadin.flow.router.RouteNotFoundError;
import com.vaadin.flow.server.ServiceException;
import com.vaadin.flow.server.VaadinServlet;
import com.vaadin.flow.server.VaadinServletService;
import com.vaadin.flow.server.startup.ErrorNavigationTargetInitializer;
import com.vaadin.flow.server.startup.LookupServletContainerInitializer;
import com.vaadin.flow.server.startup.RouteRegistryInitializer;
import com.vaadin.flow.server.startup.ServletContextListeners;
import com.vaadin.flow.server.startup.VaadinAppShellInitializer;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.TomcatURLStreamHandlerFactory;
import org.apache.tomcat.util.modeler.Registry;
import org.apache.tomcat.websocket.server.WsSci;

/** The JVM's Vaadin server: Tomcat on loopback, in production mode, with no Spring and no scan. */
public final class TestServer {
  private static CompletableFuture<String> url;

  private TestServer() {}

  /** The server's address, with no slash at the end. The first call starts it. */
  public static String url() {
    return starting().join();
  }

  /** The address of a view that builds a component for each visitor. */
  public static String urlOf(Supplier<? extends Component> factory) {
    return urlOf(new PageOptions(), factory);
  }

  static String urlOf(PageOptions options, Supplier<? extends Component> factory) {
    String id = UUID.randomUUID().toString();
    HostView.CONTENTS.put(id, new HostView.Content(options, factory));
    return url() + (options.preserveOnRefresh ? "/preserved/" : "/view/") + id;
  }

  static synchronized CompletableFuture<String> starting() {
    if (url == null) {
      url = CompletableFuture.supplyAsync(TestServer::start, task -> new Thread(task).start());
    }
    return url;
  }

  private static String start() {
    Registry.disableRegistry();
    TomcatURLStreamHandlerFactory.disable();
    try {
      Path base = Files.createDirectories(Path.of("target", "tomcat").toAbsolutePath());
      var tomcat = new Tomcat();
      tomcat.setBaseDir(base.toString());
      tomcat.setPort(0);
      tomcat.getConnector().setProperty("address", "127.0.0.1");
      configure(tomcat.addContext("", base.toString()));
      tomcat.start();
      return "http://127.0.0.1:" + tomcat.getConnector().getLocalPort();
    } catch (IOException | LifecycleException e) {
      throw new IllegalStateException("The test server did not start", e);
    }
  }

  private static void configure(Context context) {
    context.setParentClassLoader(TestServer.class.getClassLoader());
    context.addParameter("productionMode", "true");
    // Cookies ignore the port, and the demo runs on the same host.
    context.setSessionCookieName("TESTSESSION");
    Tomcat.addDefaultMimeTypeMappings(context);
    context.addServletContainerInitializer(new WsSci(), null);
    context.addServletContainerInitializer(
        new LookupServletContainerInitializer(), classes(LookupInitializer.class));
    context.addServletContainerInitializer(
        new RouteRegistryInitializer(), classes(HostView.class, HostView.Preserved.class));
    context.addServletContainerInitializer(
        new ErrorNavigationTargetInitializer(),
        classes(InternalServerError.class, RouteNotFoundError.class));
    context.addServletContainerInitializer(new VaadinAppShellInitializer(), classes());
    context.addApplicationListener(ServletContextListeners.class.getName());
    Wrapper servlet = Tomcat.addServlet(context, "vaadin", new Servlet());
    servlet.setAsyncSupported(true);
    servlet.setLoadOnStartup(1);
    context.addServletMappingDecoded("/*", "vaadin");
  }

  private static Set<Class<?>> classes(Class<?>... classes) {
    return new HashSet<>(Set.of(classes));
  }

  /** Serves {@code META-INF/resources} from the class path, as a container's jar scan would. */
  public static final class Servlet extends VaadinServlet {
    @Override
    protected VaadinServletService createServletService(DeploymentConfiguration configuration)
        throws ServiceException {
      var service =
          new VaadinServletService(this, configuration) {
            /** Flow calls this at every stage of a request, with and without the session's lock. */
            @Override
            public DeploymentConfiguration getDeploymentConfiguration() {
              ServerPace.stall(0.02);
              return super.getDeploymentConfiguration();
            }

            @Override
            public URL getStaticResource(String path) {
              return TestServer.class.getResource("/META-INF/resources" + path);
            }
          };
      service.init();
      return service;
    }
  }
}
