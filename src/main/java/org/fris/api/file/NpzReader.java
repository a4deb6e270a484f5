package org.fris.api.file;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads what numpy.savez and savez_compressed write: a zip archive of .npy files. */
final class NpzReader {
  private static final byte[] END_RECORD = {'P', 'K', 5, 6};
  private static final int END_RECORD_LENGTH = 22;

  private NpzReader() {}

  static Variables read(byte[] file, Allowance allowance) throws IOException {
    // A file cut between two arrays would read as one without the later, such as D.
    if (!ChannelFile.startsWith(
        Arrays.copyOfRange(file, Math.max(0, file.length - END_RECORD_LENGTH), file.length),
        END_RECORD)) {
      throw new EOFException();
    }
    Variables variables = new Variables();
    byte[] skipped = new byte[1 << 13];
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(file), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName().replaceFirst("\\.npy$", "");
        if (variables.wants(name)) {
          NpyReader.read(name, zip, variables, allowance);
        }
        for (int count = zip.read(skipped); count >= 0; count = zip.read(skipped)) {
          allowance.unpack(count);
        }
      }
    }
    return variables;
  }
}
