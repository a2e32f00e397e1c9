package org.vaadin.addons.deepgrid.testing;

import com.vaadin.flow.data.provider.DataProvider;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.contract.Examinee;

/**
 * Checks that a data provider keeps the rules that the grid relies on. It needs no UI and no test
 * framework, and only reads.
 *
 * <pre>{@code
 * ProviderContract.of(provider)
 *     .withProperty("name", Person::name)
 *     .withProperty("salary", Person::salary)
 *     .verify();
 * }</pre>
 *
 * <p>It reads the provider's rows once, and holds every other answer against what plain Java makes
 * of those: pages, counts, ids and orders, and whichever of filters, totals, groups, locating,
 * lookup, streaming and tree queries the provider offers. Items are compared by {@code getId}.
 *
 * <p>It accepts what differs between databases: the collation of texts, the end at which nulls
 * sort, the order of enums and of an app's own types, and the digits of a mean after the fourth
 * decimal. Good test data has some hundred rows, with ties and nulls in every property that can
 * have them, and does not change during the check. Instances are immutable.
 *
 * @param <T> the item type
 */
public final class ProviderContract<T> {
  private final Supplier<? extends DataProvider<T, ?>> providers;
  private final Map<String, Function<? super T, ? extends @Nullable Object>> properties;
  private final int pageSize;

  private ProviderContract(
      Supplier<? extends DataProvider<T, ?>> providers,
      Map<String, Function<? super T, ? extends @Nullable Object>> properties,
      int pageSize) {
    this.providers = providers;
    this.properties = properties;
    this.pageSize = pageSize;
  }

  /** Returns the contract of a flat or a hierarchical provider. */
  public static <T> ProviderContract<T> of(DataProvider<T, ?> provider) {
    Objects.requireNonNull(provider, "provider");
    return of(() -> provider);
  }

  /**
   * Returns the contract of providers that all have the same rows. A new one is taken for each
   * filter and order, so one that remembers what it has served is also asked with nothing in mind.
   */
  public static <T> ProviderContract<T> of(Supplier<? extends DataProvider<T, ?>> providers) {
    return new ProviderContract<>(Objects.requireNonNull(providers, "providers"), Map.of(), 50);
  }

  /**
   * Returns a contract that also sorts, filters, totals and groups by a property, as far as the
   * provider's abilities and the type of the values allow.
   *
   * @param name the name that queries use
   * @param getter reads the value, or null, from an item
   */
  public ProviderContract<T> withProperty(
      String name, Function<? super T, ? extends @Nullable Object> getter) {
    var more = new LinkedHashMap<>(properties);
    more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(getter, "getter"));
    return new ProviderContract<>(providers, more, pageSize);
  }

  /**
   * Returns the contract for a grid with another page size than 50: the provider must fill pages up
   * to that size.
   *
   * @throws IllegalArgumentException if the size is less than 1
   */
  public ProviderContract<T> withPageSize(int size) {
    if (size < 1) {
      throw new IllegalArgumentException("A page has at least one item, not " + size);
    }
    return new ProviderContract<>(providers, properties, size);
  }

  /**
   * Runs the checks. Of a hierarchical provider that is no {@code TreeProvider}, and so may be
   * endless, it checks the nodes nearest to the top.
   *
   * @throws AssertionError at the first broken rule, with a message that names it and the query
   * @throws IllegalArgumentException if the provider has fewer than 2 rows or more than 10,000
   */
  public void verify() {
    new Examinee<T>(providers, properties, pageSize).verify();
  }
}
