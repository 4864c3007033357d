package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Vocabulary;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.compiler.internal.source.SourceText;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.Fingerprint;

/** The headers of a mudlib, each lexed once for as long as its bytes stay the same. */
final class Headers {
  /** Tokens take about ten times the room of their text. */
  private static final int MAX_CACHED_BYTES = 4 << 20;

  /** What an entry costs even if its file is empty. */
  private static final int ENTRY_BYTES = 256;

  private final Config config;
  private final SourceFiles files;
  private final Vocabulary vocabulary;
  private final Map<String, Header> recent = new LinkedHashMap<>(64, 0.75f, true);
  private long cachedBytes;

  /**
   * A header as it was last read.
   *
   * @param stamp see {@link SourceFiles#stamp}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the bytes never change.
  record Header(LexedFile lexed, byte[] saved, String fingerprint, @Nullable Object stamp) {}

  Headers(Config config, SourceFiles files, Vocabulary vocabulary) {
    this.config = config;
    this.files = files;
    this.vocabulary = vocabulary;
  }

  /** The header as it is now, or null if there is no such file. */
  @Nullable Header find(String path) {
    Header known = cached(path);
    if (known == null && !files.exists(path)) {
      return null;
    }
    Object stamp = files.stamp(path);
    if (known != null && stamp != null && stamp.equals(known.stamp)) {
      return known;
    }
    byte[] saved = files.read(path);
    if (saved == null) {
      return null;
    }
    Header header =
        known != null && Arrays.equals(known.saved, saved)
            ? new Header(known.lexed, known.saved, known.fingerprint, stamp)
            : new Header(
                new LexedFile(SourceText.ofSaved(path, saved, config), vocabulary),
                saved,
                Fingerprint.of(saved),
                stamp);
    remember(path, header);
    return header;
  }

  /** The files whose paths differ from this one in letter case at most. */
  List<String> spellingsOf(String path) {
    List<String> found = List.of("");
    for (String part : path.substring(1).split("/", -1)) {
      List<String> deeper = new ArrayList<>();
      for (String folder : found) {
        for (String name : files.list(folder.isEmpty() ? "/" : folder)) {
          if (name.equalsIgnoreCase(part)) {
            deeper.add(folder + "/" + name);
          }
        }
      }
      found = deeper;
    }
    return found.stream().filter(files::exists).toList();
  }

  private synchronized @Nullable Header cached(String path) {
    return recent.get(path);
  }

  private synchronized void remember(String path, Header header) {
    Header replaced = recent.put(path, header);
    cachedBytes += cost(header) - (replaced == null ? 0 : cost(replaced));
    Iterator<Header> eldest = recent.values().iterator();
    while (cachedBytes > MAX_CACHED_BYTES) {
      cachedBytes -= cost(eldest.next());
      eldest.remove();
    }
  }

  private static int cost(Header header) {
    return header.saved.length + ENTRY_BYTES;
  }
}
