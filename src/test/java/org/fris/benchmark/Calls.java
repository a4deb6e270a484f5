package org.fris.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import org.fris.api.Requests;
import org.fris.api.warmup.Call;
import org.fris.testing.ServiceClient;
import tools.jackson.databind.node.ObjectNode;

/** POSTs whose bodies are encoded before the clock starts. */
final class Calls {
  private Calls() {}

  static Call json(String route, Object body) {
    return Call.json(route, body.toString().getBytes(UTF_8));
  }

  /** The same request to /optimize with its posted channels in an .npz file. */
  static Call npz(ObjectNode request) {
    return Call.upload(
        Requests.read(request.toString()).channels(),
        request.deepCopy().without("channels").toString().getBytes(UTF_8));
  }

  static HttpResponse<String> send(Call call, ServiceClient client) {
    return client.send(
        "POST", call.route(), BodyPublishers.ofByteArray(call.body()), "Content-Type", call.type());
  }
}
