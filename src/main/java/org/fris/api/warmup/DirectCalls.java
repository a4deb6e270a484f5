package org.fris.api.warmup;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Hands calls to Spring MVC within the process, so that they need no port and no key. */
final class DirectCalls {
  private final Servlet routes;

  DirectCalls(Servlet routes) {
    this.routes = routes;
  }

  /** Discards the answer, which must be a 200. */
  void post(Call call) throws IOException, ServletException {
    AtomicInteger status = new AtomicInteger(HttpServletResponse.SC_OK);
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    routes.service(request(call), response(status, new AnswerStream(answer)));
    if (status.get() != HttpServletResponse.SC_OK) {
      throw new ServletException(
          "%s answered %s: %s"
              .formatted(call.route(), status, answer.toString(StandardCharsets.UTF_8)));
    }
  }

  private static HttpServletRequest request(Call call) {
    Map<Object, Object> attributes = new HashMap<>();
    ServletInputStream body = new BodyStream(new ByteArrayInputStream(call.body()));
    return stub(
        HttpServletRequest.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "getMethod" -> "POST";
              case "getRequestURI", "getServletPath" -> call.route();
              case "getContextPath" -> "";
              case "getDispatcherType" -> DispatcherType.REQUEST;
              case "getLocale" -> Locale.ROOT;
              case "getContentType" -> call.type();
              case "getContentLengthLong" -> (long) call.body().length;
              case "getInputStream" -> body;
              case "getAttribute" -> attributes.get(arguments[0]);
              case "setAttribute" -> attributes.put(arguments[0], arguments[1]);
              case "removeAttribute" -> attributes.remove(arguments[0]);
              case "getHttpServletMapping" -> InvocationHandler.invokeDefault(proxy, method);
              default -> nothing(method);
            });
  }

  private static HttpServletResponse response(AtomicInteger status, ServletOutputStream answer) {
    return stub(
        HttpServletResponse.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "setStatus", "sendError" -> status.getAndSet((Integer) arguments[0]);
              case "getStatus" -> status.get();
              case "getOutputStream" -> answer;
              default -> nothing(method);
            });
  }

  private static <T> T stub(Class<T> type, InvocationHandler answers) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answers));
  }

  /** How the servlet API says that there is no such header, parameter or session. */
  private static @Nullable Object nothing(Method method) {
    return Map.of(
            boolean.class,
            false,
            int.class,
            -1,
            long.class,
            -1L,
            Map.class,
            Map.of(),
            Collection.class,
            List.of(),
            Enumeration.class,
            Collections.emptyEnumeration())
        .get(method.getReturnType());
  }

  private static final class BodyStream extends ServletInputStream {
    private final InputStream bytes;

    BodyStream(InputStream bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() throws IOException {
      return bytes.read();
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      return bytes.read(into, from, length);
    }

    @Override
    public boolean isFinished() {
      return false;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {}
  }

  private static final class AnswerStream extends ServletOutputStream {
    private final ByteArrayOutputStream written;

    AnswerStream(ByteArrayOutputStream written) {
      this.written = written;
    }

    @Override
    public void write(int value) {
      written.write(value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      written.write(bytes, from, length);
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setWriteListener(WriteListener listener) {}
  }
}
