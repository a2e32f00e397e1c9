package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.shared.HasThemeVariant;
import org.vaadin.addons.deepgrid.DeepGridVariant;

/** A grid's looks: {@code addThemeVariants} and {@code removeThemeVariants}. */
public interface HasGridVariants extends HasThemeVariant<DeepGridVariant> {}
