package org.fris.api.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.fris.api.request.ChannelsInput;
import org.fris.formats.array.ComplexArray;
import org.fris.formats.file.NpzWriter;
import org.springframework.core.io.ClassPathResource;

/** A made-up POST, encoded once. */
public final class Call {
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

  public static Call json(String route, byte[] body) {
    return new Call(route, JSON, body);
  }

  static Call optimize(byte[] body) {
    return json("/optimize", body);
  }

  /** One of the examples that Swagger UI offers. */
  static Call example(String route, String name) {
    try {
      return json(
          route, new ClassPathResource("examples/" + name + ".json").getContentAsByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** To /optimize: H, G and the positions in a .npz file, and the rest of the request as JSON. */
  public static Call upload(ChannelsInput channels, byte[] request) {
    String head = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=";
    ByteArrayOutputStream form = new ByteArrayOutputStream();
    form.writeBytes((head + "\"channels\"; filename=\"channels\"\r\n\r\n").getBytes(UTF_8));
    form.writeBytes(npz(channels));
    form.writeBytes(("\r\n" + head + "\"request\"\r\n\r\n").getBytes(UTF_8));
    form.writeBytes(request);
    form.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return new Call("/optimize", "multipart/form-data; boundary=" + BOUNDARY, form.toByteArray());
  }

  private static byte[] npz(ChannelsInput channels) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      NpzWriter.write(
          Map.of(
              "H", Objects.requireNonNull(channels.h()),
              "G", Objects.requireNonNull(channels.g()),
              "positions", new ComplexArray(Objects.requireNonNull(channels.positions()), null)),
          file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  public String route() {
    return route;
  }

  public String type() {
    return type;
  }

  /** Shared: read only. */
  public byte[] body() {
    return body;
  }
}
