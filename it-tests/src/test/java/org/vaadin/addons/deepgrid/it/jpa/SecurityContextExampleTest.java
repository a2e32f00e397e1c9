package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategy;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.concurrent.DelegatingSecurityContextExecutor;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/** A source whose rows depend on the user, read on an executor's thread. */
class SecurityContextExampleTest {
  private final ExecutorService pool = Executors.newSingleThreadExecutor();
  private final SecurityContextHolderStrategy original =
      SecurityContextHolder.getContextHolderStrategy();
  private final SecurityContextHolderStrategy vaadins =
      new VaadinAwareSecurityContextHolderStrategy();

  // docs:start
  @Bean
  JpaSource<Invoice> ownInvoices(EntityManagerFactory entityManagerFactory) {
    Supplier<String> user = () -> SecurityContextHolder.getContext().getAuthentication().getName();
    Specification<Invoice> own =
        (invoice, query, builder) -> builder.equal(invoice.get("owner"), user.get());
    return JpaSource.of(entityManagerFactory, Invoice.class).withSpecification(own).withScope(user);
  }

  // docs:end

  // docs:start
  @Bean
  Executor gridExecutor(SecurityContextHolderStrategy strategy) {
    var executor = new DelegatingSecurityContextExecutor(pool);
    executor.setSecurityContextHolderStrategy(strategy);
    return executor;
  }

  // docs:end

  @BeforeEach
  void resetTheTables() {
    Invoices.reset();
  }

  @AfterEach
  void restore() {
    SecurityContextHolder.setContextHolderStrategy(original);
    pool.shutdown();
  }

  @Test
  void eachUserGetsTheirOwnCountOnTheSameThread() {
    JpaSource<Invoice> source =
        ownInvoices(Invoices.UNIT.factory()).withMaxAge(Duration.ofHours(1));
    Executor executor = gridExecutor(vaadins);
    SecurityContextHolder.setContextHolderStrategy(vaadins);

    assertThat(countAs("north", source, executor)).isEqualTo(4_000);
    assertThat(countAs("south", source, executor)).isEqualTo(1_000);
  }

  /** The reason for naming the strategy: Vaadin may install its own after the bean is made. */
  @Test
  void anExecutorThatKeptAnEarlierStrategyCarriesNoUser() {
    JpaSource<Invoice> source = ownInvoices(Invoices.UNIT.factory());
    Executor executor = new DelegatingSecurityContextExecutor(pool);
    SecurityContextHolder.setContextHolderStrategy(vaadins);

    assertThatThrownBy(() -> countAs("north", source, executor))
        .hasRootCauseInstanceOf(NullPointerException.class);
  }

  private int countAs(String user, JpaSource<Invoice> source, Executor executor) {
    vaadins.setContext(new SecurityContextImpl(new TestingAuthenticationToken(user, "")));
    return CompletableFuture.supplyAsync(() -> source.dataProvider().size(new Query<>()), executor)
        .join();
  }
}
