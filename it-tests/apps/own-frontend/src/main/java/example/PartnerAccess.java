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
    return http.securityMatcher("/partner/**", "/ui/web-component/**")
        .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
        .build();
  }
}
