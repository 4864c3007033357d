package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** A self-signed certificate for loopback, made by the JDK's keytool once for all tests. */
record Certificate(KeyStore store) {
  private static final String ALIAS = "mud";
  private static final String PASSWORD = "scratch";
  private static @Nullable Certificate shared;

  static synchronized Certificate shared() throws Exception {
    if (shared == null) {
      shared = generate();
    }
    return shared;
  }

  /** Writes {@code cert.pem} and {@code key.pem}. */
  void writeTo(Path folder) throws Exception {
    Files.writeString(
        folder.resolve("cert.pem"), pem("CERTIFICATE", store.getCertificate(ALIAS).getEncoded()));
    Files.writeString(
        folder.resolve("key.pem"),
        pem("PRIVATE KEY", store.getKey(ALIAS, PASSWORD.toCharArray()).getEncoded()));
  }

  /** A context that trusts this certificate and no other. */
  SSLContext trust() throws Exception {
    TrustManagerFactory managers = TrustManagerFactory.getInstance("PKIX");
    managers.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, managers.getTrustManagers(), null);
    return context;
  }

  private static Certificate generate() throws Exception {
    Path file = Files.createTempDirectory("lpc2jvm").resolve("store.p12");
    List<String> command = new ArrayList<>(List.of(ChildJvm.tool("keytool")));
    command.addAll(
        List.of("-genkeypair -keyalg EC -dname CN=localhost -ext san=ip:127.0.0.1".split(" ")));
    command.addAll(List.of("-alias", ALIAS, "-storepass", PASSWORD, "-keystore", file.toString()));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, keytool.waitFor(), output);
    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    Files.delete(file);
    Files.delete(file.resolveSibling(""));
    return new Certificate(store);
  }

  private static String pem(String kind, byte[] der) {
    return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
        .formatted(kind, Base64.getMimeEncoder().encodeToString(der), kind);
  }
}
