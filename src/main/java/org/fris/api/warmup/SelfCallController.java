package org.fris.api.warmup;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import tools.jackson.databind.json.JsonMapper;

/** Answers {@link SelfCalls} in the way of /optimize. For anyone else there is no such route. */
@Hidden
@RestController
final class SelfCallController {
  private final JsonMapper json;

  SelfCallController(JsonMapper json) {
    this.json = json;
  }

  @GetMapping(path = SelfCalls.ROUTE, produces = MediaType.APPLICATION_JSON_VALUE)
  void answer(HttpServletRequest request, HttpServletResponse response)
      throws IOException, NoResourceFoundException {
    if (!SelfCalls.sent(request)) {
      throw new NoResourceFoundException(HttpMethod.GET, request.getRequestURI(), SelfCalls.ROUTE);
    }
    response.setContentType(MediaType.APPLICATION_JSON_VALUE);
    json.writeValue(response.getOutputStream(), Map.of());
  }
}
