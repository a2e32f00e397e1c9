package org.vaadin.addons.deepgrid.testing;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryTreeProvider;

/** Test data whose items have no equals, and providers of it that keep the contract. */
public final class Parts {
  private static final List<String> NAMES =
      Arrays.asList("Bolt", "bolt", "", "Hex nut", "50% off", "a_b", null, "it's", "Écrou", "Zinc");

  private Parts() {}

  public enum Grade {
    LOW,
    MEDIUM,
    HIGH
  }

  /** All of its values follow from its id. */
  public static final class Part implements Serializable {
    private static final long serialVersionUID = 1L;

    public final int id;

    public Part(int id) {
      this.id = id;
    }

    public String getName() {
      return NAMES.get(id * 7 % NAMES.size());
    }

    public Integer getPieces() {
      return id % 7 == 3 ? null : id % 7;
    }

    public BigDecimal getPrice() {
      return id % 11 == 5 ? null : BigDecimal.valueOf(id % 61 * 25L, 2);
    }

    public Grade getGrade() {
      return Grade.values()[id % 3];
    }

    public LocalDateTime getAt() {
      return LocalDateTime.of(2024, 2, 28, 0, 0).plusHours(id % 13 * 6L);
    }

    @Override
    public String toString() {
      return "part " + id;
    }
  }

  public static ValueProvider<Part, ?> getter(String property) {
    return switch (property) {
      case "name" -> Part::getName;
      case "pieces" -> Part::getPieces;
      case "price" -> Part::getPrice;
      case "grade" -> Part::getGrade;
      case "at" -> Part::getAt;
      default -> null;
    };
  }

  public static ProviderContract<Part> contract(DataProvider<Part, ?> provider) {
    ProviderContract<Part> contract = ProviderContract.of(provider);
    for (String property : List.of("name", "pieces", "price", "grade", "at")) {
      contract = contract.withProperty(property, getter(property));
    }
    return contract;
  }

  public static List<Part> list(int count) {
    return IntStream.range(0, count).mapToObj(Part::new).toList();
  }

  /** The grid's stand-in for a collection. */
  public static InMemoryProvider<Part> inMemory(int count) {
    return new InMemoryProvider<>(
        new ListDataProvider<>(list(count)) {
          private static final long serialVersionUID = 1L;

          @Override
          public Object getId(Part part) {
            return part.id;
          }
        },
        Parts::getter);
  }

  /** Three roots, of which two have children, and the node 4 with 60 of its own. */
  public static InMemoryTreeProvider<Part> tree() {
    List<Part> parts = list(70);
    TreeData<Part> data = new TreeData<>();
    for (Part part : parts) {
      data.addItem(part.id < 3 ? null : parts.get(part.id < 10 ? part.id % 2 : 4), part);
    }
    return new InMemoryTreeProvider<>(new TreeDataProvider<>(data), Parts::getter);
  }

  /** Has every ability of a flat provider, and makes new instances for each query. */
  public static class Table extends AbstractDataProvider<Part, RowFilter>
      implements FilteringProvider<Part>,
          TotalsProvider,
          GroupingProvider,
          LocatingProvider<Part>,
          LookupProvider<Part>,
          StreamingProvider<Part> {
    private static final long serialVersionUID = 1L;

    private final InMemoryProvider<Part> rows;

    public Table() {
      this(130);
    }

    public Table(int count) {
      rows = inMemory(count);
    }

    @Override
    public boolean isInMemory() {
      return false;
    }

    @Override
    public Object getId(Part part) {
      return part.id;
    }

    /** Every query of rows passes through here. */
    protected Query<Part, RowFilter> understood(Query<Part, RowFilter> query) {
      return query;
    }

    @Override
    public int size(Query<Part, RowFilter> query) {
      return rows.size(understood(query));
    }

    @Override
    public Stream<Part> fetch(Query<Part, RowFilter> query) {
      return rows.fetch(understood(query)).map(part -> new Part(part.id));
    }

    @Override
    public Stream<Part> stream(Query<Part, RowFilter> query) {
      return rows.stream(understood(query)).map(part -> new Part(part.id));
    }

    @Override
    public OptionalInt indexOf(Part part, Query<Part, RowFilter> query) {
      return rows.indexOf(part, understood(query));
    }

    @Override
    public List<Part> lookUp(Collection<Part> parts) {
      return parts.stream().map(part -> new Part(part.id)).toList();
    }

    @Override
    public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
      return rows.fetchTotals(totals, filter);
    }

    @Override
    public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
      return rows.fetchGroups(property, totals, query);
    }

    @Override
    public int countGroups(String property, RowFilter filter) {
      return rows.countGroups(property, filter);
    }
  }
}
