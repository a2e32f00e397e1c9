package org.vaadin.addons.deepgrid.demo.browse;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.router.QueryParameters;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Table;

/** What {@code ?sort=a,-b&merge=a,b&group=a&frozen=1} asks for, checked against the table. */
record BrowseQuery(List<QuerySortOrder> sort, List<String> merge, List<String> group, int frozen) {
  static BrowseQuery parse(QueryParameters parameters, Table<?> table) {
    String frozen = parameters.getSingleParameter("frozen").orElse("0");
    if (!frozen.matches("\\d{1,9}")) {
      throw new BrowseException("frozen must be a number of columns, not “" + frozen + "”.");
    }
    return new BrowseQuery(
        names(parameters, "sort").map(name -> sortOrder(name, table)).toList(),
        names(parameters, "merge").map(name -> column(name, table)).toList(),
        names(parameters, "group").map(name -> column(name, table)).toList(),
        Integer.parseInt(frozen));
  }

  private static Stream<String> names(QueryParameters parameters, String parameter) {
    return parameters.getParameters(parameter).stream()
        .flatMap(value -> Stream.of(value.split(",")))
        .filter(name -> !name.isEmpty())
        .distinct();
  }

  private static QuerySortOrder sortOrder(String name, Table<?> table) {
    return name.startsWith("-") && table.field(name) == null
        ? new QuerySortOrder(column(name.substring(1), table), SortDirection.DESCENDING)
        : new QuerySortOrder(column(name, table), SortDirection.ASCENDING);
  }

  private static String column(String name, Table<?> table) {
    List<String> columns = table.fieldStream().map(Field::getName).toList();
    if (!columns.contains(name)) {
      throw new BrowseException(
          "“%s” has no column named “%s”. It has %s."
              .formatted(table.getName(), name, String.join(", ", columns)));
    }
    return name;
  }
}
