package org.fris.jobs;

import com.github.kagkarlsson.scheduler.exceptions.DbSchedulerException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/** The way to the database. It may be away at any time, start-up included. */
@Component
final class JobDatabase {
  private static final Logger LOG = LoggerFactory.getLogger(JobDatabase.class);
  private static final int PING_TIMEOUT_SECONDS = 2;

  private final DataSource dataSource;
  private final JdbcClient sql;
  private final TransactionTemplate transactions;
  private volatile @Nullable Outage outage = Outage.NOT_OPENED;
  private volatile boolean embedded;
  private boolean migrated;

  JobDatabase(DataSource dataSource) {
    this.dataSource = dataSource;
    sql = JdbcClient.create(dataSource);
    transactions = new TransactionTemplate(new JdbcTransactionManager(dataSource));
  }

  boolean isUp() {
    return outage == null;
  }

  void requireUp() {
    Outage known = outage;
    if (known != null) {
      throw new JobsUnavailableException(known.message());
    }
  }

  /** Finds out whether the database answers, and migrates it the first time that it does. */
  synchronized boolean check() {
    try {
      ping();
      if (!migrated) {
        migrate();
        migrated = true;
      }
      if (outage != null) {
        LOG.info("The job database is open.");
      }
      outage = null;
    } catch (SQLException | RuntimeException e) {
      Outage found = e instanceof FlywayException ? Outage.NOT_MIGRATED : Outage.causedBy(e);
      if (found != outage) {
        LOG.warn("{} Cause: {}", found.message(), rootMessage(e));
      }
      outage = found;
    }
    return isUp();
  }

  /** For statements inside {@link #transaction}. */
  JdbcClient sql() {
    return sql;
  }

  /**
   * Runs work as one transaction.
   *
   * @throws JobsUnavailableException where it fails, and at once while the database is down
   */
  <T> T transaction(Supplier<T> work) {
    requireUp();
    try {
      return transactions.execute(status -> work.get());
    } catch (DataAccessException | TransactionException | DbSchedulerException e) {
      LOG.warn("A transaction on the job database failed: {}", rootMessage(e));
      throw new JobsUnavailableException(Outage.causedBy(e).message());
    }
  }

  /**
   * Makes sure that what was committed survives a crash. H2 otherwise writes up to a second later,
   * which is right for progress, since that can be computed again.
   */
  void flush() {
    if (embedded) {
      transaction(() -> sql.sql("checkpoint sync").update());
    }
  }

  private void ping() throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      if (!connection.isValid(PING_TIMEOUT_SECONDS)) {
        throw new SQLException("the connection does not answer");
      }
      embedded = "H2".equals(connection.getMetaData().getDatabaseProductName());
      if (connection.isReadOnly()) {
        throw Outage.readOnly();
      }
    }
  }

  private void migrate() {
    Flyway.configure(getClass().getClassLoader())
        .dataSource(dataSource)
        .placeholders(Map.of("bytes", embedded ? "blob" : "bytea"))
        .load()
        .migrate();
  }

  private static String rootMessage(Exception failure) {
    return NestedExceptionUtils.getMostSpecificCause(failure).toString();
  }
}
