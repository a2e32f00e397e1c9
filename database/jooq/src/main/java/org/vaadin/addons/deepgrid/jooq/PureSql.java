package org.vaadin.addons.deepgrid.jooq;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.DSLContext;
import org.jooq.Table;

/**
 * Tells whether SQL depends on a table's row alone. A subquery, another table, {@code now()},
 * {@code current_user} or any function that is not listed here may give each user or moment another
 * result.
 */
final class PureSql {
  /**
   * A literal, a type in a cast or a collation, a quoted name or a word; then whether a parenthesis
   * follows.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i)(?:'([^']*+)'|(?:\\b(?:as|collate)\\s+|::)[\\w.\"]++|\"([^\"]*+)\"|\\b([\\p{L}_][\\p{L}\\p{N}_$]*+))(\\s*+\\()?");

  private static final Set<String> OPERATORS =
      words(
          "and or not in is null true false between symmetric like ilike escape similar to distinct"
              + " from case when then else end any all array row with without time zone at"
              + " precision varying date timestamp interval year month day hour minute second"
              + " quarter week epoch dow both leading trailing for"
              + " cast coalesce nullif greatest least lower upper trim ltrim rtrim btrim length"
              + " char_length substring substr left right concat replace position strpos abs round"
              + " floor ceil ceiling trunc sign mod power extract date_trunc date_part split_part"
              + " normalize nfd regexp_replace encode array_to_string concat_ws justify_hours");
  private static final Set<String> SESSION_WORDS =
      words(
          "select table user current_user session_user system_user current_role current_schema"
              + " current_catalog current_date current_time current_timestamp localtime"
              + " localtimestamp");
  private static final Set<String> MOMENTS = words("now today tomorrow yesterday");

  private final Set<String> names = new HashSet<>();

  PureSql(Table<?> table, DSLContext dsl) {
    table.fieldStream().forEach(column -> names.add(lower(column.getName())));
    // As it is rendered, since the settings may map its schema to another.
    for (String part : dsl.render(Sql.field("{0}", table)).split("\\.")) {
      names.add(lower(part.replace("\"", "")));
    }
  }

  boolean isPure(String sql) {
    Matcher token = TOKEN.matcher(sql);
    while (token.find()) {
      boolean called = token.group(4) != null;
      String word = token.group(3) == null ? null : lower(token.group(3));
      if ((token.group(1) != null && MOMENTS.contains(lower(token.group(1).trim())))
          || (token.group(2) != null && (called || !names.contains(lower(token.group(2)))))
          || (word != null && !OPERATORS.contains(word) && !isName(word, called))) {
        return false;
      }
    }
    return true;
  }

  private boolean isName(String word, boolean called) {
    return !called && names.contains(word) && !SESSION_WORDS.contains(word);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
