package org.fris.api.jobs;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Describes what the routes of jobs share: their headers and their refusals. */
@Component
final class JobsInOpenApi implements OpenApiCustomizer {
  @Override
  public void customise(OpenAPI api) {
    Operation sweeps = post(api, "/sweeps");
    Operation optimize = post(api, "/optimize");
    optimize.addParametersItem(
        new HeaderParameter()
            .name("Prefer")
            .description("respond-async runs the search as a job, without a default time limit.")
            .schema(new StringSchema().addEnumItem("respond-async")));
    describeSubmission(sweeps);
    describeSubmission(optimize);
    refusal(sweeps, "400", "The sweep is malformed, or one of its points is infeasible.");
    refusal(sweeps, "413", "The sweep, or one of its points, is past a size limit.");
    refusal(sweeps, "429", "Too many jobs or requests are waiting. See Retry-After.");
    api.getPaths()
        .forEach(
            (path, item) -> {
              if (path.startsWith("/jobs")) {
                item.readOperations().forEach(operation -> describeRefusals(path, operation));
              }
            });
  }

  private static void describeSubmission(Operation operation) {
    operation.addParametersItem(
        new HeaderParameter()
            .name(Submissions.KEY_HEADER)
            .description("For a job: the same key with the same request gives the same job again.")
            .schema(new StringSchema().maxLength(255)));
    Header location = new Header().description("The job's path.").schema(new StringSchema());
    operation
        .getResponses()
        .addApiResponse(
            "202",
            response("The job, which is stored and will not be lost.", "application/json", "Job")
                .addHeaderObject("Location", location));
    refusal(operation, "422", "The Idempotency-Key belongs to another request.");
    describeOutage(operation);
  }

  private static void describeRefusals(String path, Operation operation) {
    if (path.equals("/jobs") || path.endsWith("/result")) {
      refusal(operation, "400", "A query parameter has a wrong value.");
    }
    if (path.contains("{id}")) {
      refusal(operation, "404", "There is no such job, or it has expired.");
    }
    if (path.endsWith("/result")) {
      refusal(operation, "406", "Accept allows no format of this job's result.");
      refusal(operation, "409", "The optimisation is not finished, or has failed.");
    }
    describeOutage(operation);
  }

  private static void describeOutage(Operation operation) {
    refusal(operation, "503", "The job database cannot be used. See Retry-After.");
  }

  private static void refusal(Operation operation, String status, String description) {
    operation
        .getResponses()
        .addApiResponse(status, response(description, "application/problem+json", "Error"));
  }

  private static ApiResponse response(String description, String mediaType, String schema) {
    MediaType body = new MediaType().schema(new Schema<>().$ref(schema));
    return new ApiResponse()
        .description(description)
        .content(new Content().addMediaType(mediaType, body));
  }

  private static Operation post(OpenAPI api, String path) {
    return Objects.requireNonNull(api.getPaths().get(path)).getPost();
  }
}
