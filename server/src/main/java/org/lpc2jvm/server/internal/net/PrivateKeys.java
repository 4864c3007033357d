package org.lpc2jvm.server.internal.net;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewraps OpenSSL's traditional RSA and EC keys as PKCS #8, the one form that Java reads. */
final class PrivateKeys {
  private static final Pattern TRADITIONAL =
      Pattern.compile("-----BEGIN (RSA|EC) PRIVATE KEY-----([A-Za-z0-9+/=\\s]+)-----END");
  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;
  private static final int CURVE_FIELD = 0xA0;
  private static final int LONG_LENGTH = 0x80;
  private static final String VERSION_ZERO = "020100";
  private static final String RSA_WITH_NO_PARAMETERS = "06092a864886f70d0101010500";
  private static final String EC_PUBLIC_KEY = "06072a8648ce3d0201";

  private PrivateKeys() {}

  /**
   * The key of a PEM file in PKCS #8; the text itself if it holds no traditional key.
   *
   * @throws IllegalArgumentException if the key is malformed
   */
  static String toPkcs8(String pem) {
    Matcher found = TRADITIONAL.matcher(pem);
    if (!found.find()) {
      return pem;
    }
    byte[] key = Base64.getMimeDecoder().decode(found.group(2));
    byte[] algorithm =
        found.group(1).equals("RSA")
            ? element(SEQUENCE, hex(RSA_WITH_NO_PARAMETERS))
            : element(SEQUENCE, hex(EC_PUBLIC_KEY), curveOf(key));
    byte[] info = element(SEQUENCE, hex(VERSION_ZERO), algorithm, element(OCTET_STRING, key));
    return "-----BEGIN PRIVATE KEY-----\n"
        + Base64.getMimeEncoder().encodeToString(info)
        + "\n-----END PRIVATE KEY-----\n";
  }

  private static byte[] curveOf(byte[] key) {
    ByteBuffer der = ByteBuffer.wrap(key);
    try {
      der.get();
      readLength(der);
      while (true) {
        int tag = der.get() & 0xFF;
        byte[] content = new byte[readLength(der)];
        der.get(content);
        if (tag == CURVE_FIELD) {
          return content;
        }
      }
    } catch (BufferUnderflowException ended) {
      throw new IllegalArgumentException("the key names no curve", ended);
    }
  }

  private static int readLength(ByteBuffer der) {
    int first = der.get() & 0xFF;
    if (first < LONG_LENGTH) {
      return first;
    }
    return first == LONG_LENGTH + 1 ? der.get() & 0xFF : der.getShort() & 0xFFFF;
  }

  private static byte[] element(int tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream der = new ByteArrayOutputStream();
    der.write(tag);
    if (length > 0xFF) {
      der.write(LONG_LENGTH + 2);
      der.write(length >> Byte.SIZE);
    } else if (length >= LONG_LENGTH) {
      der.write(LONG_LENGTH + 1);
    }
    der.write(length);
    Arrays.stream(parts).forEach(der::writeBytes);
    return der.toByteArray();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
