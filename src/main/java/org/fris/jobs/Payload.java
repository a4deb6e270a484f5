package org.fris.jobs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.springframework.util.FastByteArrayOutputStream;

/** A request or an answer as it is stored: compressed, and opaque to this package. */
public final class Payload {
  private final byte[] compressed;

  /** Writes the content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  Payload(byte[] compressed) {
    this.compressed = compressed;
  }

  public static Payload of(Content content) {
    FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return new Payload(bytes.toByteArrayUnsafe());
  }

  public InputStream open() {
    return new InflaterInputStream(new ByteArrayInputStream(compressed));
  }

  byte[] compressed() {
    return compressed;
  }

  /** SHA-256 of the content, since replicas may compress the same content differently. */
  String fingerprint() {
    try (InputStream in = open()) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
