package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;

/**
 * A provider that serves any offset with any limit, and gives fewer rows than asked for only at
 * their end. The grid then asks it for exactly the rows that it lacks, in one query.
 *
 * <p>Every other provider is asked for pages of a bounded size whose offset is a multiple of their
 * limit, as one that pages by number needs.
 */
public interface AnyRangeProvider extends Serializable {}
