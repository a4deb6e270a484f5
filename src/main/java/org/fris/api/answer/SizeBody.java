package org.fris.api.answer;

import io.swagger.v3.oas.annotations.media.Schema;
import org.fris.model.Dimensions;

/** The problem's size. */
@Schema(name = "Dimensions", description = "The problem's size, as the service read it.")
public record SizeBody(
    @Schema(description = "N, the surface's elements.") int elements,
    @Schema(description = "L, the positions that each element can take.") int candidates,
    @Schema(description = "M, the base station's antennas.") int antennas,
    @Schema(description = "K, the users.") int users) {

  public static SizeBody of(Dimensions size) {
    return new SizeBody(size.elements(), size.candidates(), size.antennas(), size.users());
  }
}
