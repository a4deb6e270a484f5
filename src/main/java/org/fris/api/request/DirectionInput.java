package org.fris.api.request;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Two angles, each in radians or in degrees. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(
    name = "Direction",
    description = "An azimuth and an elevation, each in radians or in degrees.")
public record DirectionInput(
    @Schema(description = "In radians.") @Nullable Double azimuth,
    @Schema(description = "In radians. Default: 0.") @Nullable Double elevation,
    @Schema(description = "The azimuth in degrees.") @Nullable Double azimuthDeg,
    @Schema(description = "The elevation in degrees.") @Nullable Double elevationDeg) {}
