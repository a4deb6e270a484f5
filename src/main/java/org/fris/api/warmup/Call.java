package org.fris.api.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.core.io.ClassPathResource;

/** A made-up POST. */
final class Call {
  private static final String JSON = "application/json";
  private static final String BOUNDARY = "0f3c5a9e7b1d4c68a2e4f6081b3d5f79";

  private final String route;
  private final String type;
  private final byte[] body;

  private Call(String route, String type, byte[] body) {
    this.route = route;
    this.type = type;
    this.body = body;
  }

  static Call optimize(byte[] json) {
    return new Call("/optimize", JSON, json);
  }

  /** One of the examples that Swagger UI offers. */
  static Call example(String route, String name) {
    try {
      return new Call(
          route, JSON, new ClassPathResource("examples/" + name + ".json").getContentAsByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Call form(String route, byte[] channels, byte[] request) {
    String head = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=";
    ByteArrayOutputStream form = new ByteArrayOutputStream();
    form.writeBytes((head + "\"channels\"; filename=\"channels\"\r\n\r\n").getBytes(UTF_8));
    form.writeBytes(channels);
    form.writeBytes(("\r\n" + head + "\"request\"\r\n\r\n").getBytes(UTF_8));
    form.writeBytes(request);
    form.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return new Call(route, "multipart/form-data; boundary=" + BOUNDARY, form.toByteArray());
  }

  String route() {
    return route;
  }

  String type() {
    return type;
  }

  /** Shared: read only. */
  byte[] body() {
    return body;
  }
}
