package org.fris.compute;

/** Every worker is busy and the queue has no room. */
public final class QueueFullException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public QueueFullException() {
    super("Every worker is busy and the queue is full.", null, false, false);
  }
}
