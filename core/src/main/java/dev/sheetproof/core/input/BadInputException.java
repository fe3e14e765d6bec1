package dev.sheetproof.core.input;

import org.apiguardian.api.API;

/** A mistake of the user's. The message gives the cause, the place and the fix. */
@API(status = API.Status.STABLE)
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same mistake, with the place where it was found in front. */
  @API(status = API.Status.INTERNAL)
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
