package org.vaadin.addons.deepgrid.demo.data;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code --demo.*} options.
 *
 * @param rows how many order lines to seed; by default those of the last start, or a million
 * @param dataDir where the embedded database keeps its files
 * @param databaseUrl a JDBC URL to migrate and seed in place of the embedded database
 * @param browse a database of the user's own for {@code /browse}
 */
@ConfigurationProperties("demo")
public record DemoSettings(
    @Nullable Integer rows,
    @DefaultValue(".demo-data") String dataDir,
    @Nullable String databaseUrl,
    @DefaultValue Browse browse) {

  /** A database that is only read. The user and password may also stand in the URL. */
  public record Browse(@Nullable String url, @Nullable String user, @Nullable String password) {}
}
