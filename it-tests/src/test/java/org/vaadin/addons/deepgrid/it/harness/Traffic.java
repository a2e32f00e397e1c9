package org.vaadin.addons.deepgrid.it.harness;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The bodies of Flow's requests, and of its responses and pushed messages. */
public record Traffic(List<String> requests, List<String> responses) {
  public int roundTrips() {
    return requests.size();
  }

  /** Bytes from the server, before compression. */
  public int bytes() {
    return received().getBytes(StandardCharsets.UTF_8).length;
  }

  /** Everything that the server sent, as one text. */
  public String received() {
    return String.join("", responses);
  }
}
