package org.fris.api.body;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.fris.api.admission.Limits;
import org.fris.api.error.HttpError;
import org.fris.compute.MemoryBudget;
import org.fris.compute.MemoryBudget.Reservation;
import org.fris.refusal.Names;
import org.fris.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Receives request bodies, within the size limit and the memory budget. */
@Component
public final class Bodies {
  private static final String RESERVATION = Reservation.class.getName();

  private final Limits limits;
  private final MemoryBudget memory;
  private final RequestJson json;

  Bodies(Limits limits, MemoryBudget memory, RequestJson json) {
    this.limits = limits;
    this.memory = memory;
    this.json = json;
  }

  /** Reads the whole body without parsing it. Its memory is held until the response is written. */
  public Upload read(HttpServletRequest request) {
    MediaType type = mediaType(request.getContentType());
    boolean gzip = isGzip(request.getHeader(HttpHeaders.CONTENT_ENCODING));
    long declared = request.getContentLengthLong();
    if (declared > limits.bodyBytes()) {
      throw limits.bodyTooLarge("", "The body, of %s bytes,".formatted(declared));
    }
    Reservation reservation = memory.open();
    request.setAttribute(RESERVATION, reservation);
    RequestContextHolder.currentRequestAttributes()
        .registerDestructionCallback(
            Bodies.class.getName(), reservation::close, RequestAttributes.SCOPE_REQUEST);
    BoundedReader reader = new BoundedReader(limits, reservation);
    try {
      byte[] body = reader.readAll(request.getInputStream(), declared, "", "The body");
      return new Upload(body, type, gzip, limits, reservation, json);
    } catch (IOException e) {
      throw ExceptionUtils.indexOfType(e, SocketTimeoutException.class) >= 0
          ? HttpError.of(HttpStatus.REQUEST_TIMEOUT, "", "The body did not arrive in time.")
          : Refusal.invalid("", "The body broke off before its end.");
    }
  }

  /** Frees the request's memory now, and not only once its handler has returned. */
  public static void release(HttpServletRequest request) {
    if (request.getAttribute(RESERVATION) instanceof Reservation reservation) {
      reservation.close();
    }
  }

  private static MediaType mediaType(@Nullable String header) {
    try {
      MediaType type = MediaType.parseMediaType(Objects.requireNonNullElse(header, ""));
      if (type.equalsTypeAndSubtype(MediaType.APPLICATION_JSON)
          || "json".equals(type.getSubtypeSuffix())
          || type.equalsTypeAndSubtype(MediaType.MULTIPART_FORM_DATA)) {
        return type;
      }
      throw unsupportedType(header);
    } catch (InvalidMediaTypeException e) {
      throw unsupportedType(header);
    }
  }

  private static HttpError unsupportedType(@Nullable String header) {
    return HttpError.of(
        HttpStatus.UNSUPPORTED_MEDIA_TYPE,
        "",
        "The Content-Type is %s. Add the header \"Content-Type: application/json\" (curl: -H or --json; Python: json=), or upload a file as multipart/form-data (curl: -F)."
            .formatted(header == null ? "missing" : Names.quote(header)));
  }

  private static boolean isGzip(@Nullable String encoding) {
    return switch (encoding == null ? "" : encoding.strip().toLowerCase(Locale.ROOT)) {
      case "", "identity" -> false;
      case "gzip", "x-gzip" -> true;
      default ->
          throw HttpError.of(
              HttpStatus.UNSUPPORTED_MEDIA_TYPE,
              "",
              "The Content-Encoding is %s; only gzip is understood."
                  .formatted(Names.quote(String.valueOf(encoding))));
    };
  }
}
