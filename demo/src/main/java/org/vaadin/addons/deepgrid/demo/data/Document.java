package org.vaadin.addons.deepgrid.demo.data;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A folder or a file, as a JPA entity. */
@Entity
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields.
public class Document {
  @Id private long id;

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Document parent;

  @Column(nullable = false)
  private String name;

  @Column(name = "size_bytes")
  private @Nullable Long bytes;

  @Column(name = "modified_on", nullable = false)
  private LocalDate modified;

  /** For Hibernate. */
  protected Document() {}

  /** Returns the primary key. */
  public long getId() {
    return id;
  }

  /** Returns the folder that holds this, or null on the top level. */
  public @Nullable Document getParent() {
    return parent;
  }

  /** Returns the name within the folder. */
  public String getName() {
    return name;
  }

  /** Returns a file's size, or null for a folder. */
  public @Nullable Long getBytes() {
    return bytes;
  }

  /** Returns the day of the last change. */
  public LocalDate getModified() {
    return modified;
  }
}
