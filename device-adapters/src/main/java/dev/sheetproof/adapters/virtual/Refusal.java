package dev.sheetproof.adapters.virtual;

/** A request that gets an error. The message is the reply. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String code, String why) {
    super("error " + code + " " + why.substring(0, Math.min(why.length(), 200)));
  }
}
