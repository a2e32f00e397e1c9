package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Context;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.Param;
import org.jooq.QueryPart;
import org.jooq.RenderContext.CastMode;
import org.jooq.SQL;
import org.jooq.conf.ParamType;
import org.jooq.impl.CustomCondition;
import org.jooq.impl.CustomField;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;

/**
 * SQL with placeholders such as <code>{0}</code>. An application can turn jOOQ's own templates off,
 * with the setting {@code renderPlainSQLTemplatesAsRaw}.
 */
final class Sql {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private Sql() {}

  static <V> Field<V> field(String template, DataType<V> type, QueryPart... parts) {
    return new TemplateField<>(template, type, List.of(parts));
  }

  static Field<Object> field(String template, QueryPart... parts) {
    return field(template, SQLDataType.OTHER, parts);
  }

  static Condition condition(String template, QueryPart... parts) {
    return new TemplateCondition("(" + template + ")", List.of(parts));
  }

  /** A value that is cast only where the dialect needs it. A setting could have it rounded. */
  static Field<?> value(Param<?> value) {
    return field("{0}", value);
  }

  /** The parts one after the other, with nothing between them. */
  static QueryPart joined(List<? extends QueryPart> parts) {
    return new TemplateField<>(null, SQLDataType.OTHER, List.copyOf(parts));
  }

  /** A part with literals in place of its bind values. */
  static QueryPart inlined(QueryPart part) {
    return new Inlined(part);
  }

  static SQL statement(String template, QueryPart... parts) {
    return new TemplateField<>(template, SQLDataType.OTHER, List.of(parts));
  }

  private static void render(Context<?> context, String template, List<QueryPart> parts) {
    Matcher placeholder = PLACEHOLDER.matcher(template);
    int done = 0;
    while (placeholder.find()) {
      context.sql(template.substring(done, placeholder.start()), true);
      QueryPart part = parts.get(Integer.parseInt(placeholder.group(1)));
      context.castMode(
          part instanceof Param ? CastMode.DEFAULT : context.castMode(),
          inner -> inner.visit(part));
      done = placeholder.end();
    }
    context.sql(template.substring(done), true);
  }

  private static final class TemplateField<V> extends CustomField<V> implements SQL {
    private static final long serialVersionUID = 1L;

    private final @Nullable String template;
    private final List<QueryPart> parts;

    TemplateField(@Nullable String template, DataType<V> type, List<QueryPart> parts) {
      super("deep_grid_expression", type);
      this.template = template;
      this.parts = parts;
    }

    @Override
    public void accept(Context<?> context) {
      if (template == null) {
        parts.forEach(context::visit);
      } else {
        render(context, template, parts);
      }
    }
  }

  private static final class Inlined extends CustomField<Object> {
    private static final long serialVersionUID = 1L;

    private final QueryPart part;

    Inlined(QueryPart part) {
      super("deep_grid_literals", SQLDataType.OTHER);
      this.part = part;
    }

    @Override
    public void accept(Context<?> context) {
      context.visit(part, ParamType.INLINED);
    }
  }

  private static final class TemplateCondition extends CustomCondition {
    private static final long serialVersionUID = 1L;

    private final String template;
    private final List<QueryPart> parts;

    TemplateCondition(String template, List<QueryPart> parts) {
      this.template = template;
      this.parts = parts;
    }

    @Override
    public void accept(Context<?> context) {
      render(context, template, parts);
    }
  }
}
