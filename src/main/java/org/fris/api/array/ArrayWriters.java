package org.fris.api.array;

import org.fris.formats.array.ComplexArray;
import org.fris.formats.array.RealArray;
import org.fris.formats.array.Shape;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes arrays as nested JSON lists, in a form that reads back the same. */
final class ArrayWriters {
  private ArrayWriters() {}

  /** Nested lists, with null for a value that JSON cannot hold. */
  static final class Real extends ValueSerializer<RealArray> {
    @Override
    public void serialize(RealArray array, JsonGenerator out, SerializationContext context) {
      write(array, out);
    }
  }

  /** An object of "re" and "im". */
  static final class Complex extends ValueSerializer<ComplexArray> {
    @Override
    public void serialize(ComplexArray array, JsonGenerator out, SerializationContext context) {
      RealArray im = array.im();
      if (im == null) {
        write(array.re(), out);
        return;
      }
      out.writeStartObject().writeName("re");
      write(array.re(), out);
      out.writeName("im");
      write(im, out);
      out.writeEndObject();
    }
  }

  /** One flat loop: the JIT inlines a recursion into itself, which delays the start. */
  private static void write(RealArray array, JsonGenerator out) {
    Shape shape = array.shape();
    int[] left = new int[shape.rank()];
    int open = 0;
    int next = 0;
    do {
      if (open > 0 && left[open - 1]-- == 0) {
        out.writeEndArray();
        open--;
      } else if (open < left.length) {
        out.writeStartArray();
        left[open] = shape.length(open);
        open++;
      } else {
        writeEntry(array, next++, out);
      }
    } while (open > 0);
  }

  private static void writeEntry(RealArray array, int index, JsonGenerator out) {
    double value = array.values()[index];
    if (array.holdsIndices()) {
      out.writeNumber((int) value);
    } else if (Double.isFinite(value)) {
      out.writeNumber(value);
    } else {
      out.writeNull();
    }
  }
}
