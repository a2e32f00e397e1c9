package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jooq.Record;

/** Consecutive rows with their keys. An order that cannot be sought in has no keys. */
record Page(List<Record> records, List<Key> keys) {
  static final Page EMPTY = new Page(List.of(), List.of());

  int size() {
    return records.size();
  }

  Page reversed() {
    var page = new Page(new ArrayList<>(records), new ArrayList<>(keys));
    Collections.reverse(page.records);
    Collections.reverse(page.keys);
    return page;
  }
}
