package dev.oriscript.engine.grants;

import dev.oriscript.capability.Http;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The granted {@code Http}. */
public final class HttpCalls {
  private HttpCalls() {}

  /** A wait for a {@code Result} of the status, the headers and the body. */
  public static Object send(Run run, String method, String url, OriMap headers, String body) {
    Cost.scan(run, (long) url.length() + body.length());
    run.charge(headers.size());
    OriList names = headers.keys();
    OriList values = headers.values();
    Map<String, String> sent = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Cost.text(run, (long) Text.length(names.get(i)) + Text.length(values.get(i)));
      sent.put(Text.flat(names.get(i)), Text.flat(values.get(i)));
    }
    Http http = Grants.enter(run, "Http", Http.class);
    return Outside.Waiting.on(
        Grants.given(http.send(new Http.Request(method, url, sent, body)), "Http.send"),
        HttpCalls::receive);
  }

  private static Object receive(Run run, @Nullable Object value) {
    if (!(value instanceof Http.Response response)) {
      throw Grants.broken("Http.send", "completed without a response");
    }
    Cost.text(run, response.body().length());
    OriMap headers = OriMap.empty();
    for (Map.Entry<String, String> header : response.headers().entrySet()) {
      Cost.text(run, (long) header.getKey().length() + header.getValue().length());
      headers = headers.insert(run, header.getKey(), header.getValue(), null);
    }
    return Data.tuple((long) response.status(), headers, response.body());
  }
}
