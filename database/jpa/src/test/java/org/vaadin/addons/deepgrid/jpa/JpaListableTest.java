package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.jpa.Entities.Folder;

/** Which properties of an entity can have a tick list. */
class JpaListableTest {
  private final JpaSource<Folder> folders = Store.POSTGRES.source(Folder.class);

  @Test
  void anAssociationIsRefusedWhenTheListIsTurnedOn() {
    DeepGrid<Folder> grid = new DeepGrid<>(new ProviderWrapper() {}.wrap(folders.dataProvider()));
    var parent = grid.addColumn(folder -> folder.parent).setKey("parent");

    assertThatIllegalStateException()
        .isThrownBy(() -> parent.setFilterByValues(true))
        .withMessageContainingAll("Column 'parent'", "is an association", "'parent.name'");
    assertThat(parent.isFilterByValues()).isFalse();
    parent.setProperty("parent.name", String.class).setFilterByValues(true);
    assertThat(parent.isFilterByValues()).isTrue();
  }

  @Test
  void anAssociationIsRefusedWhenATreeGetsItsItems() {
    DeepTreeGrid<Folder> tree = new DeepTreeGrid<>();
    tree.addColumn(folder -> folder.parent).setKey("parent").setFilterByValues(true);

    assertThatIllegalStateException()
        .isThrownBy(() -> tree.setItems(new JpaTreeDataProvider<>(folders, "parent")))
        .withMessageContaining("is an association");
  }

  @Test
  void aColumnMayGetItsPropertyAfterItsList() {
    DeepGrid<Folder> grid = new DeepGrid<>(folders.dataProvider());
    var name = grid.addColumn(folder -> folder.name).setFilterByValues(true).setKey("name");

    assertThat(name.isFilterByValues()).isTrue();
  }
}
