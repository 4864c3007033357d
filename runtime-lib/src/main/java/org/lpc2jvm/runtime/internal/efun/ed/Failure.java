package org.lpc2jvm.runtime.internal.efun.ed;

/** Why a command was not carried out. Mudlibs match these texts. */
enum Failure {
  UNSAVED("To quit without saving: Q\nSave and quit: x"),
  BAD_SETTING("`set' command failed."),
  NOT_SUBSTITUTED("string substitution failed."),
  TOO_LARGE("The text would be too large."),
  UNKNOWN_COMMAND("Unrecognized command."),
  BAD_RANGE("Bad line range."),
  BAD_LINE("Bad line number."),
  SYNTAX("Bad command syntax."),
  NO_RANGE_ALLOWED("Cannot use ranges with that command."),
  RESTRICTED("That command is restricted."),
  NO_LINE_ALLOWED("Cannot use lines or ranges with that command."),
  BAD_FILE("File command failed."),
  BAD_MARK("A mark must be in the range 'a to 'z."),
  BAD_PATTERN("Bad pattern in search and replace."),
  BAD_REPLACEMENT("Bad replacement in search and replace."),
  BAD_DESTINATION("Bad destination for move or copy."),
  END_OF_FILE("End of file."),
  NOT_FOUND("Search failed."),
  OTHER("Failed command.");

  /** Ends a command. Its message is for the user. */
  static final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Raised(String message) {
      super(message, null, false, false);
    }
  }

  private final String message;

  Failure(String message) {
    this.message = message;
  }

  Raised raised() {
    return new Raised(message);
  }

  void raiseIf(boolean condition) {
    if (condition) {
      throw raised();
    }
  }
}
