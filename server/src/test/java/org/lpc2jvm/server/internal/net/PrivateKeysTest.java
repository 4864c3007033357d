package org.lpc2jvm.server.internal.net;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class PrivateKeysTest {
  /** What PKCS #8 puts before an RSA key of this size. */
  private static final int RSA_HEADER = 26;

  @Test
  void aTraditionalRsaKeyIsReadByJava() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(1024);
    byte[] pkcs8 = generator.generateKeyPair().getPrivate().getEncoded();
    byte[] traditional = Arrays.copyOfRange(pkcs8, RSA_HEADER, pkcs8.length);
    assertArrayEquals(pkcs8, read("RSA", pem("RSA", traditional)).getEncoded());
  }

  @Test
  void aTraditionalEcKeyIsReadByJava() throws GeneralSecurityException {
    String secret = "07".repeat(32);
    String prime256v1 = "a00a06082a8648ce3d030107";
    String pem = pem("EC", HexFormat.of().parseHex("3031020101" + "0420" + secret + prime256v1));
    ECPrivateKey key =
        (ECPrivateKey)
            read("EC", "-----BEGIN EC PARAMETERS-----\n-----END EC PARAMETERS-----\n" + pem);
    assertEquals(secret.substring(1), key.getS().toString(16));
    assertEquals(256, key.getParams().getOrder().bitLength());
  }

  @Test
  void aKeyThatIsCutShortIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> PrivateKeys.toPkcs8(pem("EC", HexFormat.of().parseHex("30310201010420"))));
  }

  private static String pem(String kind, byte[] der) {
    return "-----BEGIN %s PRIVATE KEY-----\n%s\n-----END %s PRIVATE KEY-----\n"
        .formatted(kind, Base64.getMimeEncoder().encodeToString(der), kind);
  }

  private static PrivateKey read(String algorithm, String pem) throws GeneralSecurityException {
    byte[] der =
        Base64.getMimeDecoder().decode(PrivateKeys.toPkcs8(pem).replaceAll("-----.*-----", ""));
    return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(der));
  }
}
