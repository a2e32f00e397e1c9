package org.vaadin.addons.deepgrid.demo.browse;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Table;
import org.springframework.web.util.UriUtils;

/**
 * What {@code ?sort=a,-b&merge=a,b&subtotals=a&group=a&frozen=1} asks for, checked against the
 * table.
 */
record BrowseQuery(
    List<QuerySortOrder> sort,
    List<String> merge,
    List<String> subtotals,
    List<String> group,
    int frozen) {
  static BrowseQuery parse(QueryParameters parameters, Table<?> table) {
    String frozen = parameters.getSingleParameter("frozen").orElse("0");
    if (!frozen.matches("\\d{1,9}")) {
      throw new BrowseException("frozen must be a number of columns, not “" + frozen + "”.");
    }
    List<String> subtotals =
        names(parameters, "subtotals").map(name -> column(name, table)).toList();
    return new BrowseQuery(
        names(parameters, "sort").map(name -> sortOrder(name, table)).toList(),
        Stream.concat(
                names(parameters, "merge").map(name -> column(name, table)), subtotals.stream())
            .distinct()
            .toList(),
        subtotals,
        names(parameters, "group").map(name -> column(name, table)).toList(),
        Integer.parseInt(frozen));
  }

  /** The table's columns, with the merged ones trading places so that they nest as listed. */
  List<Field<?>> arrange(Table<?> table) {
    Iterator<String> nested = merge.iterator();
    List<Field<?>> fields = new ArrayList<>();
    for (Field<?> field : table.fields()) {
      fields.add(merge.contains(field.getName()) ? table.field(nested.next()) : field);
    }
    return fields;
  }

  /** Flow decodes the path on a page load, but not after a click on a link. */
  static String tableName(RouteParameters parameters) {
    String name = parameters.get("table").orElseThrow();
    try {
      return UriUtils.decode(name, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException alreadyDecoded) {
      return name;
    }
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
