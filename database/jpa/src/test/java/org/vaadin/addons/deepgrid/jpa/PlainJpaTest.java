package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class PlainJpaTest {

  @Test
  @SuppressWarnings("unchecked")
  void itWorksOnEclipseLinkWithNoHibernateSpringOrJooqInSight() throws Exception {
    List<URL> kept = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!new File(entry).getName().matches("(hibernate|spring|jooq).*")) {
        kept.add(new File(entry).toURI().toURL());
      }
    }
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (var loader =
            new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        TestDatabase database = TestDatabase.create()) {
      for (Class<?> absent : List.of(org.hibernate.Session.class, Specification.class)) {
        assertThatThrownBy(() -> loader.loadClass(absent.getName()))
            .isInstanceOf(ClassNotFoundException.class);
      }
      Thread.currentThread().setContextClassLoader(loader);
      var app =
          (Consumer<String>)
              loader.loadClass(PlainApp.class.getName()).getConstructor().newInstance();
      app.accept(database.url());
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }
}
