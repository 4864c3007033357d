package org.lpc2jvm.runtime.internal.efun.hash;

import java.security.SecureRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.Crypt;
import org.apache.commons.codec.digest.Md5Crypt;
import org.apache.commons.codec.digest.UnixCrypt;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The password hashes of {@code crypt(3)}. */
final class UnixPasswords {
  private static final String ALPHABET =
      "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  private static final Pattern MD5_SALT =
      Pattern.compile("\\$1\\$(?:[./a-zA-Z0-9]{8}|[./a-zA-Z0-9]+(?:\\$|\\z))");
  private static final Pattern SHA_SALT =
      Pattern.compile(
          "\\$[56]\\$(?:rounds=(\\d{1,7})\\$)?(?:[./a-zA-Z0-9]{16}|[./a-zA-Z0-9]+(?:\\$|\\z))");

  /** The library cannot be stopped at the evaluation limit, so its work is bounded instead. */
  private static final int MAX_ROUNDS = 1_000_000;

  private static final int LONGEST_SHA_PASSWORD = 256;
  private static final int LONGEST_MD5_PASSWORD = 30_000;
  private static final int SHA_SALT_LENGTH = 16;

  private UnixPasswords() {}

  /**
   * Hashes by the method that the salt names. With no salt, one is made up.
   *
   * @param desByDefault whether a new hash is DES, whose salt old mudlibs take to be two characters
   */
  static LpcString hash(Machine machine, LpcString password, LpcString salt, boolean desByDefault) {
    String setting = salt.toString();
    if (setting.isEmpty() ? desByDefault : setting.charAt(0) != '$') {
      return des(password, salt);
    }
    return LpcString.of(
        switch (setting.substring(0, setting.indexOf('$', 1) + 1)) {
          case "$1$" -> md5(password, setting);
          case "$2a$", "$2b$", "$2x$", "$2y$" -> Bcrypt.hash(machine, password.toBytes(), setting);
          case "$5$", "$6$" -> sha(password, setting);
          default -> sha(password, "$6$" + randomSalt(SHA_SALT_LENGTH));
        });
  }

  /** Mudlibs pass any text as a salt, so characters outside the alphabet wrap around into it. */
  static LpcString des(LpcString password, LpcString given) {
    LpcString salt = given.isEmpty() ? LpcString.of(randomSalt(2)) : given.substring(0, 2);
    if (salt.byteAt(0) == '_' || salt.byteAt(0) == '*') {
      throw badSalt();
    }
    String hash = UnixCrypt.crypt(password.toBytes(), wrap(salt.byteAt(0)) + wrap(salt.byteAt(1)));
    return salt.concat(LpcString.of(hash.substring(2)));
  }

  static String randomSalt(int length) {
    SecureRandom random = new SecureRandom();
    StringBuilder salt = new StringBuilder();
    while (salt.length() < length) {
      salt.append(ALPHABET.charAt(random.nextInt(ALPHABET.length())));
    }
    return salt.toString();
  }

  static LpcError badSalt() {
    return new LpcError("Error in crypt(), check your salt");
  }

  private static String wrap(int code) {
    char first = '.';
    if (code < 0x80 && code >= 'A') {
      first = code >= 'a' ? 'a' : 'A';
    }
    int index = (ALPHABET.indexOf(first) + code - first) & (ALPHABET.length() - 1);
    return ALPHABET.substring(index, index + 1);
  }

  private static String md5(LpcString password, String setting) {
    Matcher salt = MD5_SALT.matcher(setting);
    if (!salt.lookingAt() || password.byteLength() > LONGEST_MD5_PASSWORD) {
      throw badSalt();
    }
    return Md5Crypt.md5Crypt(password.toBytes(), salt.group());
  }

  private static String sha(LpcString password, String setting) {
    Matcher salt = SHA_SALT.matcher(setting);
    if (!salt.lookingAt()
        || password.byteLength() > LONGEST_SHA_PASSWORD
        || (salt.group(1) != null && Integer.parseInt(salt.group(1)) > MAX_ROUNDS)) {
      throw badSalt();
    }
    return Crypt.crypt(password.toBytes(), salt.group());
  }
}
