package org.fris.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** The keys that admit a caller. */
@Component
final class ApiKeys {
  static final String HEADER = "X-API-Key";

  private static final Pattern USABLE = Pattern.compile("\\p{Graph}{16,}");
  private static final String ADVICE = "`openssl rand -hex 32` makes a good key.";

  private final List<byte[]> digests;

  ApiKeys(AccessSettings settings) {
    List<String> keys =
        settings.keys().stream().map(String::strip).filter(key -> !key.isEmpty()).toList();
    if (keys.isEmpty() && settings.requireKey()) {
      throw new IllegalArgumentException(
          "fris.access.require-key is set, but FRIS_ACCESS_KEYS holds no key. " + ADVICE);
    }
    for (int index = 0; index < keys.size(); index++) {
      if (!USABLE.matcher(keys.get(index)).matches()) {
        throw new IllegalArgumentException(
            "Key %d of fris.access.keys must be 16 or more ASCII characters without spaces. %s"
                .formatted(index + 1, ADVICE));
      }
    }
    digests = keys.stream().map(ApiKeys::digest).toList();
  }

  boolean areSet() {
    return !digests.isEmpty();
  }

  /** Compares digests, and all of them, so that the time tells nothing of any key or its length. */
  boolean admit(String offered) {
    byte[] digest = digest(offered);
    int matches = 0;
    for (byte[] known : digests) {
      matches += MessageDigest.isEqual(known, digest) ? 1 : 0;
    }
    return matches > 0;
  }

  private static byte[] digest(String key) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
