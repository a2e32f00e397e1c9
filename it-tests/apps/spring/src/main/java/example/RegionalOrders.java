package example;

import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.security.concurrent.DelegatingSecurityContextExecutor;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/** Each user is named after a region, and may see its order lines alone. */
@Configuration
// Vaadin 25 has the strategy without this.
@Import(VaadinAwareSecurityContextHolderStrategyConfiguration.class)
public class RegionalOrders {
  @Bean
  UserDetailsService users() {
    return new InMemoryUserDetailsManager(
        User.withUsername("Europe").password("{noop}test").build(),
        User.withUsername("Americas").password("{noop}test").build());
  }

  @Bean
  Executor gridExecutor(SecurityContextHolderStrategy strategy) {
    var executor = new DelegatingSecurityContextExecutor(Executors.newFixedThreadPool(2));
    executor.setSecurityContextHolderStrategy(strategy);
    return executor;
  }

  /** Figures are kept for long, so that one shared by mistake would show. */
  @Bean
  JpaSource<OrderLine> ownOrders(
      EntityManagerFactory factory, @Qualifier("gridExecutor") Executor executor) {
    Specification<OrderLine> own =
        (line, query, builder) -> builder.equal(line.get("region"), user());
    return JpaSource.of(factory, OrderLine.class)
        .withSpecification(own)
        .withScope(RegionalOrders::user)
        .withMaxAge(Duration.ofHours(1))
        .withExecutor(executor);
  }

  private static String user() {
    return SecurityContextHolder.getContext().getAuthentication().getName();
  }
}
