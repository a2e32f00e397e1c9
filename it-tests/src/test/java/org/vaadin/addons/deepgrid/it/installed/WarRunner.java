package org.vaadin.addons.deepgrid.it.installed;

import java.nio.file.Path;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** A stock Tomcat on loopback, which deploys an unpacked WAR under {@code /shop}. */
final class WarRunner {
  private WarRunner() {}

  public static void main(String[] args) throws LifecycleException {
    var tomcat = new Tomcat();
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false);
    var context = tomcat.addWebapp("/shop", Path.of(args[0]).toAbsolutePath().toString());
    Tomcat.addServlet(context, "default", "org.apache.catalina.servlets.DefaultServlet");
    context.addServletMappingDecoded("/", "default");
    Tomcat.addDefaultMimeTypeMappings(context);
    tomcat.start();
    System.out.println(
        "Tomcat started on port " + tomcat.getConnector().getLocalPort() + " (http)");
    tomcat.getServer().await();
  }
}
