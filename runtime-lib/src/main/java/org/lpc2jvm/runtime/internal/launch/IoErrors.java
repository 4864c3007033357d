package org.lpc2jvm.runtime.internal.launch;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Words for file errors, whose own messages are often no more than a path. */
public final class IoErrors {
  private IoErrors() {}

  /** One line that names the file and what is wrong. */
  public static String describe(IOException problem) {
    String message = String.valueOf(problem.getMessage());
    if (problem instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    if (problem instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    return problem instanceof FileAlreadyExistsException
        ? message + ": a file is in the way"
        : message;
  }
}
