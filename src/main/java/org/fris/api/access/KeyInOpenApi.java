package org.fris.api.access;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Gives Swagger UI its Authorize button. The key is described as optional, so that one description
 * fits every installation.
 */
@Component
final class KeyInOpenApi implements OpenApiCustomizer {
  private static final String SCHEME = "apiKey";

  @Override
  public void customise(OpenAPI api) {
    api.schemaRequirement(
            SCHEME,
            new SecurityScheme()
                .type(SecurityScheme.Type.APIKEY)
                .in(SecurityScheme.In.HEADER)
                .name(ApiKeys.HEADER)
                .description("Needed where the service has keys set; without it, 401."))
        .addSecurityItem(new SecurityRequirement().addList(SCHEME))
        .addSecurityItem(new SecurityRequirement());
  }
}
