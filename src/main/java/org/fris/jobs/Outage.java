package org.fris.jobs;

import java.sql.SQLException;

/** Why the job database cannot be used, in words that give away no address, path or account. */
enum Outage {
  NOT_OPENED("the job database is not open yet."),
  UNREACHABLE("the job database does not answer."),
  IN_USE(
      "another process has the job database's file open. Start each instance from a folder of its"
          + " own, or let them share PostgreSQL through SPRING_DATASOURCE_URL."),
  NOT_WRITABLE(
      "the job database cannot be written. Start the service from a writable folder with free"
          + " space, or set SPRING_DATASOURCE_URL."),
  REFUSED(
      "the job database refuses this service. Check SPRING_DATASOURCE_URL, _USERNAME and"
          + " _PASSWORD."),
  NOT_MIGRATED("the job database's tables could not be set up. The service's log has the cause.");

  private static final String READ_ONLY_STATE = "25006";

  private final String reason;

  Outage(String reason) {
    this.reason = reason;
  }

  static SQLException readOnly() {
    return new SQLException("the database is read-only", READ_ONLY_STATE);
  }

  static Outage causedBy(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql && sql.getSQLState() != null) {
        return ofState(sql.getSQLState());
      }
    }
    return UNREACHABLE;
  }

  /** The states from 90000 are H2's own. */
  private static Outage ofState(String sqlState) {
    return switch (sqlState) {
      case "90020" -> IN_USE;
      case READ_ONLY_STATE, "53100", "90028", "90031", "90062", "90097" -> NOT_WRITABLE;
      case "28000", "28P01", "3D000" -> REFUSED;
      default -> UNREACHABLE;
    };
  }

  String message() {
    return "Jobs are unavailable: " + reason;
  }
}
