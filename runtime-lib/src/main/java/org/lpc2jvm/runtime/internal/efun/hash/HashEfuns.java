package org.lpc2jvm.runtime.internal.efun.hash;

import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.codec.digest.DigestUtils;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Checksums, digests and password hashes. */
public final class HashEfuns implements EfunPackage {
  @Efun(
      value = "int crc32(string|buffer data)",
      doc = "The CRC-32 of the bytes, without the usual final inversion.")
  public static long crc32(Object data) {
    CRC32 checksum = new CRC32();
    checksum.update(LpcBuffer.from(data).toBytes());
    return checksum.getValue() ^ 0xFFFF_FFFFL;
  }

  @Efun(
      value = "string sha1(string|buffer data)",
      doc = "The SHA-1 digest in hexadecimal.",
      in = "sha1")
  public static String sha1(Object data) {
    return HexFormat.of().formatHex(digest("SHA-1", LpcBuffer.from(data).toBytes()));
  }

  @Efun(
      value = "string hash(string algorithm, string text)",
      doc =
          "A digest in hexadecimal, by `md2`, `md4`, `md5`, `sha1`, `sha224`, `sha256`, `sha384`,"
              + " `sha512`, `sha3-224`, `sha3-256`, `sha3-384`, `sha3-512`, `ripemd160`,"
              + " `blake2b512`, `blake2s256` or `sm3`.",
      in = "crypto")
  public static String hash(String algorithm, LpcString text) {
    byte[] data = text.toBytes();
    String name = algorithm.toUpperCase(Locale.ROOT);
    byte[] digest =
        switch (name) {
          case "MD2", "MD5", "SHA3-224", "SHA3-256", "SHA3-384", "SHA3-512" -> digest(name, data);
          case "SHA1", "SHA224", "SHA256", "SHA384", "SHA512" ->
              digest(name.replace("SHA", "SHA-"), data);
          case "MD4" -> new Md4().digest(data);
          case "RIPEMD160" -> new Ripemd160().digest(data);
          case "SM3" -> new Sm3().digest(data);
          case "BLAKE2B512" -> Blake2.B.digest(data);
          case "BLAKE2S256" -> Blake2.S.digest(data);
          default -> throw new LpcError("hash() unknown hash type: " + algorithm + "\n");
        };
    return HexFormat.of().formatHex(digest);
  }

  @Efun(
      value = "string crypt(string password, string|int salt)",
      doc =
          "A password's hash. To check a password, pass its hash as the salt and compare. The salt"
              + " picks the method: `$1$` MD5, `$2a$` bcrypt, `$5$` SHA-256, `$6$` SHA-512, other"
              + " text DES, and 0 SHA-512 with a random salt.")
  public static LpcString crypt(Machine machine, LpcString password, Object salt) {
    boolean des = machine.config().has(Quirk.DES_PASSWORDS);
    if (des && machine.config().hasOption("CUSTOM_CRYPT")) {
      return MudCrypt.hash(machine, password, saltIn(salt));
    }
    return UnixPasswords.hash(machine, password, saltIn(salt), des);
  }

  @Efun(
      value = "string oldcrypt(string password, string|int salt)",
      doc = "Like `crypt`, by the weak method of old drivers. Use it only to check old hashes.")
  public static LpcString oldcrypt(Machine machine, LpcString password, Object salt) {
    LpcString given = saltIn(salt);
    if (machine.config().has(Quirk.DES_PASSWORDS) && !MudCrypt.isHash(given)) {
      return UnixPasswords.des(password, given);
    }
    return MudCrypt.hash(machine, password, given);
  }

  /** The salt, or nothing if it is too short to be one. */
  private static LpcString saltIn(Object salt) {
    return salt instanceof LpcString text && text.byteLength() >= 2 ? text : LpcString.EMPTY;
  }

  private static byte[] digest(String algorithm, byte[] data) {
    return DigestUtils.getDigest(algorithm).digest(data);
  }
}
