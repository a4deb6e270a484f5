package org.fris.api.file;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/**
 * Reads MAT-files up to version 7. The library allocates whatever lengths a file claims and builds
 * objects of any class, so it is handed one variable at a time, and only full numeric ones.
 */
final class MatReader {
  private static final int HEADER = 128;
  private static final int SUBSYSTEM_OFFSET = 116;
  private static final int MAX_FIELD = 1024;

  /** The format's numbers for the classes from double to uint64, and for objects. */
  private static final int FIRST_NUMERIC = 6;

  private static final int LAST_NUMERIC = 15;
  private static final int OPAQUE = 17;

  private final byte[] file;
  private final Allowance allowance;
  private final ByteOrder order;
  private final Variables variables = new Variables();

  private MatReader(byte[] file, Allowance allowance) {
    this.file = file;
    this.allowance = allowance;
    order = file[HEADER - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  static Variables read(byte[] file, Allowance allowance) throws IOException {
    if (file.length < HEADER) {
      throw new EOFException();
    }
    MatReader reader = new MatReader(file, allowance);
    for (int at = HEADER; at < file.length; ) {
      at += reader.readVariable(at);
    }
    return reader.variables;
  }

  /** Returns the variable's length in the file. */
  private int readVariable(int at) throws IOException {
    try (Source source =
        Sources.wrap(ByteBuffer.wrap(file, at, file.length - at).slice()).order(order)) {
      Mat5Tag tag = Mat5Tag.readTag(source);
      long length = (long) Mat5.MATRIX_TAG_SIZE + tag.getNumBytes();
      if (tag.getNumBytes() < Mat5.MATRIX_TAG_SIZE || length > file.length - at) {
        throw new EOFException();
      }
      String name =
          tag.getType() == Mat5Type.Compressed ? inflatedName(source, tag) : wantedName(source);
      if (name != null) {
        store(name, at, (int) length);
      }
      return (int) length + tag.getPadding();
    }
  }

  private @Nullable String inflatedName(Source source, Mat5Tag tag) throws IOException {
    try (Source inflated = source.readInflated(tag.getNumBytes(), MAX_FIELD)) {
      Mat5Tag.readTag(inflated);
      return wantedName(inflated);
    }
  }

  /** Reads a variable's flags, lengths and name; null if it is to be skipped. */
  private @Nullable String wantedName(Source source) throws IOException {
    int type = ByteBuffer.wrap(field(source)).order(order).getInt() & 0xff;
    if (type != OPAQUE) {
      field(source);
    }
    String name = new String(field(source), StandardCharsets.ISO_8859_1);
    if (!variables.wants(name)) {
      return null;
    }
    if (type < FIRST_NUMERIC || type > LAST_NUMERIC) {
      throw Variables.refusal(
          name, "is not a full numeric array. Convert it first, with full, cell2mat or gather.");
    }
    return name;
  }

  private static byte[] field(Source source) throws IOException {
    Mat5Tag tag = Mat5Tag.readTag(source);
    if (tag.getNumBytes() < 0 || tag.getNumBytes() > MAX_FIELD) {
      throw new IOException("overlong field");
    }
    byte[] bytes = new byte[tag.getNumBytes()];
    source.readBytes(bytes, 0, bytes.length);
    source.skip(tag.getPadding());
    return bytes;
  }

  private void store(String name, int at, int length) throws IOException {
    byte[] header = Arrays.copyOf(file, HEADER);
    Arrays.fill(header, SUBSYSTEM_OFFSET, SUBSYSTEM_OFFSET + Long.BYTES, (byte) 0);
    InputStream alone =
        new SequenceInputStream(
            new ByteArrayInputStream(header), new ByteArrayInputStream(file, at, length));
    try (Source source = Sources.wrapInputStream(alone);
        MatFile single =
            Mat5.newReader(source).setBufferAllocator(new CountedBuffers()).readMat()) {
      Matrix matrix = single.getMatrix(0);
      int[] lengths = matrix.getDimensions();
      if (Variables.count(lengths) != matrix.getNumElements()
          || Arrays.stream(lengths).anyMatch(axis -> axis < 0)) {
        throw new IOException("impossible lengths");
      }
      variables.put(
          name,
          lengths,
          /* columnMajor= */ true,
          matrix::getDouble,
          matrix.isComplex() ? matrix::getImaginaryDouble : null,
          allowance);
    }
  }

  /** Buffers on the heap, within the allowance. */
  private final class CountedBuffers implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.wrap(allowance.bytes((double) Integer.toUnsignedLong(bytes)));
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
