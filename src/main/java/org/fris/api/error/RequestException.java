package org.fris.api.error;

import java.util.List;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;

/** A request that is refused, with the reasons in words for its sender. */
public final class RequestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final transient List<FieldError> errors;
  private final long retryAfterSeconds;

  private RequestException(HttpStatus status, List<FieldError> errors, long retryAfterSeconds) {
    super(
        errors.stream().map(FieldError::detail).collect(Collectors.joining(" ")),
        null,
        false,
        false);
    this.status = status;
    this.errors = List.copyOf(errors);
    this.retryAfterSeconds = retryAfterSeconds;
  }

  public static RequestException of(HttpStatus status, List<FieldError> errors) {
    return new RequestException(status, errors, 0);
  }

  public static RequestException of(HttpStatus status, String pointer, String detail) {
    return of(status, List.of(new FieldError(pointer, detail)));
  }

  public static RequestException invalid(String pointer, String detail) {
    return of(HttpStatus.BAD_REQUEST, pointer, detail);
  }

  public static RequestException tooLarge(String pointer, String detail) {
    return of(HttpStatus.CONTENT_TOO_LARGE, pointer, detail);
  }

  public static RequestException busy(String detail, long retryAfterSeconds) {
    return of(HttpStatus.TOO_MANY_REQUESTS, "", detail).retryAfter(retryAfterSeconds);
  }

  /** The same refusal with a Retry-After header. */
  public RequestException retryAfter(long seconds) {
    return new RequestException(status, errors, seconds);
  }

  /** The same refusal for a document that lies at {@code prefix} in a larger one. */
  public RequestException under(String prefix) {
    List<FieldError> moved =
        errors.stream().map(e -> new FieldError(prefix + e.pointer(), e.detail())).toList();
    return new RequestException(status, moved, retryAfterSeconds);
  }

  public HttpStatus status() {
    return status;
  }

  public List<FieldError> errors() {
    return errors;
  }

  /** Zero where trying again would not help. */
  public long retryAfterSeconds() {
    return retryAfterSeconds;
  }
}
