package org.lpc2jvm.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.junit.jupiter.api.Test;

/** A pom that was written for the last release must still mean the same. */
class ReleasedGoalsTest {
  private static final Path DESCRIPTOR = Path.of("target/classes/META-INF/maven/plugin.xml");
  private static final Path RECORD = Path.of("src/test/resources/released/goals.txt");
  private static final String REQUIRED = " must be given";

  @Test
  void goalsAndParametersKeepWhatWasReleased() throws IOException, XmlPullParserException {
    Set<String> present = facts();
    // What a release copies over the record.
    Files.write(Path.of("target/goals.txt"), present);
    List<String> released = Files.readAllLines(RECORD);
    assertFalse(released.isEmpty(), RECORD + " is empty");

    List<String> breaks = new ArrayList<>();
    released.stream()
        .filter(fact -> !present.contains(fact) && !fact.endsWith(REQUIRED))
        .forEach(fact -> breaks.add("gone or changed: " + fact));
    present.stream()
        .filter(fact -> fact.endsWith(REQUIRED) && !released.contains(fact))
        .filter(fact -> released.contains(fact.substring(0, fact.indexOf(':')) + ": is a goal"))
        .forEach(fact -> breaks.add("new: " + fact));
    assertEquals("", String.join("\n", breaks));
  }

  private static Set<String> facts() throws IOException, XmlPullParserException {
    Xpp3Dom plugin;
    try (Reader reader = Files.newBufferedReader(DESCRIPTOR)) {
      plugin = Xpp3DomBuilder.build(reader);
    }
    Set<String> facts = new TreeSet<>();
    for (Xpp3Dom mojo : plugin.getChild("mojos").getChildren()) {
      String goal = text(mojo, "goal") + " of " + text(plugin, "goalPrefix") + ": ";
      facts.add(goal + "is a goal");
      if (mojo.getChild("phase") != null) {
        facts.add(goal + "runs in " + text(mojo, "phase"));
      }
      for (Xpp3Dom parameter : mojo.getChild("parameters").getChildren()) {
        if (text(parameter, "editable").equals("true")) {
          String name = text(parameter, "name");
          describe(parameter, mojo.getChild("configuration").getChild(name))
              .forEach(fact -> facts.add(goal + name + fact));
        }
      }
    }
    return facts;
  }

  /** {@code setting} is null for a parameter with neither a property nor a default. */
  private static List<String> describe(Xpp3Dom parameter, Xpp3Dom setting) {
    String property = setting == null ? null : setting.getValue();
    String usual = setting == null ? null : setting.getAttribute("default-value");
    List<String> facts = new ArrayList<>();
    facts.add(" is a " + text(parameter, "type") + (usual == null ? "" : ", by default " + usual));
    if (property != null) {
      facts.add(" is set by " + property);
    }
    if (usual == null && text(parameter, "required").equals("true")) {
      facts.add(REQUIRED);
    }
    return facts;
  }

  private static String text(Xpp3Dom element, String child) {
    return element.getChild(child).getValue();
  }
}
