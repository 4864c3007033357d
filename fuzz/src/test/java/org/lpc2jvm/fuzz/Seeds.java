package org.lpc2jvm.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs that fuzzing starts from. */
final class Seeds {
  private static final int LONGEST_EDIT = 8;

  private Seeds() {}

  /**
   * The inputs in {@code seeds/NAME.txt}, which are parted by lines of dashes, with {@code \xHH}
   * for a byte.
   */
  static List<byte[]> of(String name) {
    return Stream.of(text("seeds/" + name + ".txt").split("\n----\n", -1))
        .map(Seeds::unescape)
        .toList();
  }

  /** One of the inputs with a few bytes changed, dropped, or brought in from another. */
  static byte[] mutant(List<byte[]> inputs, Random random) {
    byte[] input = inputs.get(random.nextInt(inputs.size()));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      byte[] donor =
          random.nextInt(4) == 0
              ? new byte[] {(byte) random.nextInt()}
              : inputs.get(random.nextInt(inputs.size()));
      int cut = random.nextInt(input.length + 1);
      int resume = Math.min(input.length, cut + random.nextInt(LONGEST_EDIT));
      int from = random.nextInt(donor.length);
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      edited.write(input, 0, cut);
      edited.write(donor, from, Math.min(donor.length - from, random.nextInt(LONGEST_EDIT)));
      edited.write(input, resume, input.length - resume);
      input = edited.toByteArray();
    }
    return input;
  }

  private static byte[] unescape(String text) {
    String bytes = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    return Pattern.compile("\\\\x(\\p{XDigit}{2})")
        .matcher(bytes)
        .replaceAll(
            hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  static String text(String resource) {
    try (InputStream text = Seeds.class.getResourceAsStream(resource)) {
      return new String(
          Objects.requireNonNull(text, resource).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
