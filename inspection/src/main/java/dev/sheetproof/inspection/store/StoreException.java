package dev.sheetproof.inspection.store;

import java.sql.SQLException;

/** The database failed. What was committed before is safe. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StoreException(String database, Throwable cause) {
    super("the database " + database + " failed: " + describe(cause), cause);
  }

  private StoreException(StoreException error, String advice) {
    super(error.getMessage() + "\n" + advice + ".", error);
  }

  /** The same, with what to do about it. */
  public StoreException and(String advice) {
    return new StoreException(this, advice);
  }

  /** The driver's own words: Jdbi's add the statement, and a failed rollback hides the cause. */
  private static String describe(Throwable error) {
    Throwable cause = error;
    while (!(cause instanceof SQLException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String text = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return text.matches(".*SQLITE_(FULL|IOERR).*") ? text + "; is the disk full?" : text;
  }
}
