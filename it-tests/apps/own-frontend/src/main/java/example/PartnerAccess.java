package example;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** Opens what any exported web component needs. There is no rule for the add-on. */
@Configuration
public class PartnerAccess {
  @Bean
  @Order(1)
  SecurityFilterChain partnerPage(HttpSecurity http) throws Exception {
    // A path pattern would be read from behind Vaadin's servlet path.
    return http.securityMatcher(
            request -> request.getRequestURI().matches("/shop/(partner|ui/web-component)/.*"))
        .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
        .build();
  }
}
