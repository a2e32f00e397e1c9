package org.vaadin.addons.deepgrid.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.filter.ValuePages.Lead;
import org.vaadin.addons.deepgrid.internal.filter.ValuePages.Leader;

class ValuePagesProperties {
  @Property(tries = 100)
  void anyRangeIsThatOfTheLeadersFollowedByTheOtherValues(
      @ForAll @IntRange(max = 1_500) int size,
      @ForAll @IntRange(max = 300) int leading,
      @ForAll long seed) {
    Random random = new Random(seed);
    DeepGrid<Integer> grid = new DeepGrid<>();
    var column = grid.addColumn(number -> number).setKey("number");
    grid.setItems(IntStream.range(0, size).boxed().toList());
    List<Leader> leaders =
        random
            .ints(leading, 0, size + 20)
            .distinct()
            .mapToObj(value -> new Leader(value, Lead.values()[random.nextInt(3)]))
            .toList();
    List<ValueCount> expected = new ArrayList<>();
    for (Leader leader : leaders) {
      int rows = (int) leader.value() < size ? 1 : 0;
      if (leader.lead() != (rows > 0 ? Lead.WITHOUT_ROWS : Lead.WITH_ROWS)) {
        expected.add(new ValueCount(leader.value(), rows));
      }
    }
    expected.addAll(
        IntStream.range(0, size)
            .mapToObj(value -> new ValueCount(value, 1))
            .filter(entry -> !expected.contains(entry))
            .toList());
    ValueSource source = ValueSource.of(ColumnModel.of(column), null);
    ValuePages pages = new ValuePages(source, leaders, source::read);

    for (int step = 0; step < 20; step++) {
      int from = random.nextInt(size + 400);
      int count = random.nextInt(step % 2 == 0 ? 30 : 600);
      assertThat(pages.fetch(new Query<>(from, count, List.of(), null, null)).toList())
          .isEqualTo(expected.stream().skip(from).limit(count).toList());
    }
  }
}
