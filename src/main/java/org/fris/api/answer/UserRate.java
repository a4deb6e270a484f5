package org.fris.api.answer;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.fris.model.Rates;
import org.jspecify.annotations.Nullable;

/** One user's share. */
@Schema(description = "What one user gets.")
public record UserRate(
    @Schema(description = "log₂(1 + SINR), in bit/s/Hz.") double rate,
    @Schema(
            description =
                "The signal over interference and noise, in dB. Null for a user who gets nothing.",
            nullable = true)
        @Nullable Double sinrDb,
    @Schema(
            description =
                "The transmit power spent on this user: in watts, or with snrDb in units of the noise power.")
        double power) {

  public static List<UserRate> of(Rates rates) {
    return rates.users().stream()
        .map(
            user ->
                new UserRate(
                    user.rate(),
                    user.sinr() > 0 ? 10 * Math.log10(user.sinr()) : null,
                    user.power()))
        .toList();
  }
}
