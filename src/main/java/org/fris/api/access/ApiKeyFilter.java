package org.fris.api.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Authenticates a request that carries one of the keys. The key itself goes no further. */
final class ApiKeyFilter extends OncePerRequestFilter {
  private static final String BEARER = "Bearer ";

  private final ApiKeys keys;

  ApiKeyFilter(ApiKeys keys) {
    this.keys = keys;
  }

  /** Prometheus and many generated clients send a bearer token more easily than a header. */
  static @Nullable String offeredKey(HttpServletRequest request) {
    String key = request.getHeader(ApiKeys.HEADER);
    if (StringUtils.hasText(key)) {
      return key;
    }
    String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
    return authorization != null && StringUtils.startsWithIgnoreCase(authorization, BEARER)
        ? authorization.substring(BEARER.length()).strip()
        : null;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String offered = offeredKey(request);
    if (offered != null && keys.admit(offered)) {
      SecurityContextHolder.setContext(
          new SecurityContextImpl(
              new PreAuthenticatedAuthenticationToken("key holder", null, List.of())));
    }
    chain.doFilter(request, response);
  }
}
