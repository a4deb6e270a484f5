package org.fris.api.array;

import java.io.InputStream;
import java.util.function.LongConsumer;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;

/**
 * A JSON document in UTF-8 on its way into a parser. It reserves memory for what is made of it. Set
 * it as the attribute {@code JsonSource.class} of the reader that reads from it.
 */
public final class JsonSource extends InputStream {
  /**
   * The most heap that a byte outside the arrays can turn into: the text {@code {},} is an object.
   */
  private static final int HEAP_PER_BYTE = 24;

  private final byte[] text;
  private final LongConsumer reserve;
  private int position;
  private boolean inArray;

  /** Calls {@code reserve} with a number of bytes before they are allocated. */
  public JsonSource(byte[] text, LongConsumer reserve) {
    this.text = text;
    this.reserve = reserve;
  }

  static JsonSource of(DeserializationContext context) {
    return context.getAttribute(JsonSource.class) instanceof JsonSource source
        ? source
        : new JsonSource(new byte[0], bytes -> {});
  }

  /** Reads the array or single entry at the parser's current token. */
  ComplexArray readArray(JsonParser parser, boolean takesText) {
    inArray = true;
    ComplexArray array = new NestedLists(parser, reserve, takesText).read();
    inArray = false;
    return array;
  }

  @Override
  public int read() {
    return position < text.length ? text[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    int count = Math.min(length, text.length - position);
    if (!inArray) {
      reserve.accept((long) HEAP_PER_BYTE * count);
    }
    System.arraycopy(text, position, into, offset, count);
    position += count;
    return count == 0 && length > 0 ? -1 : count;
  }
}
