package example;

import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

@SpringBootApplication
public class Application {
  public static void main(String[] args) {
    SpringApplication.run(Application.class, args);
  }

  /** Vaadin's defaults and a login form, with no rule for the add-on. */
  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.with(VaadinSecurityConfigurer.vaadin(), Customizer.withDefaults())
        .formLogin(form -> form.defaultSuccessUrl("/ui/own", true))
        .build();
  }

  @Bean
  @SuppressWarnings("unchecked")
  JooqSource<Record> orders(DSLContext dsl) {
    String schema = dsl.fetchValue(DSL.currentSchema());
    var table = dsl.meta().getTables(DSL.name(schema, "order_line")).get(0);
    return (JooqSource<Record>) JooqSource.of(dsl, table);
  }
}
