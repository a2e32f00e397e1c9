package org.vaadin.addons.deepgrid.demo.browse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table or view, as PostgreSQL's catalog describes it.
 *
 * @param path its name in a URL, with the schema only if that is not on the search path
 * @param rows the planner's estimate, if it has one
 * @param key the columns that identify a row, or none
 */
record TableInfo(String path, String schema, String name, @Nullable Long rows, List<String> key) {}
