package org.fris.api.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** An RFC 9457 problem for a request that is turned away outside the controllers. */
record Refusal(String title, int status, String detail, String instance, List<Fault> errors) {

  /** Points at the request as a whole. */
  record Fault(String pointer, String detail) {}

  static void send(
      HttpServletRequest request, HttpServletResponse response, HttpStatus status, String detail)
      throws IOException {
    byte[] body =
        JsonMapper.shared()
            .writeValueAsBytes(
                new Refusal(
                    status.getReasonPhrase(),
                    status.value(),
                    detail,
                    request.getRequestURI(),
                    List.of(new Fault("", detail))));
    response.setStatus(status.value());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}
