package org.vaadin.addons.deepgrid.demo;

@org.springframework.boot.autoconfigure.SpringBootApplication
public class DemoApplication {
  public static void main(String[] a) {}
}
