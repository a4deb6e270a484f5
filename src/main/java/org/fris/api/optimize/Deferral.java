package org.fris.api.optimize;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.ResponseEntity;

/** Turns an /optimize request into a job, for callers who send {@code Prefer: respond-async}. */
public interface Deferral {
  /** Called before the body is read. */
  ResponseEntity<?> defer(HttpServletRequest request);
}
