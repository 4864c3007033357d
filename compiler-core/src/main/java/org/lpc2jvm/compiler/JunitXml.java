package org.lpc2jvm.compiler;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.lpc2jvm.runtime.internal.program.Names;

/** Writes test results as the XML that CI servers read. */
final class JunitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(List<TestResult> results, Path folder) throws IOException {
    Files.createDirectories(folder);
    Map<String, List<TestResult>> suites =
        results.stream()
            .collect(
                Collectors.groupingBy(result -> Names.className(result.suite()).replace('/', '.')));
    for (Map.Entry<String, List<TestResult>> suite : suites.entrySet()) {
      Path file = folder.resolve("TEST-" + suite.getKey() + ".xml");
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"))
            .suite(suite.getKey(), suite.getValue());
      } catch (XMLStreamException failure) {
        throw new IOException(file + ": " + failure.getMessage(), failure);
      }
    }
  }

  private void suite(String name, List<TestResult> results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuite", "");
    xml.writeAttribute("name", name);
    xml.writeAttribute("tests", Integer.toString(results.size()));
    xml.writeAttribute("failures", count(results, TestResult.Status.FAILED));
    xml.writeAttribute("errors", count(results, TestResult.Status.ERROR));
    xml.writeAttribute("skipped", "0");
    time(results.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus));
    for (TestResult result : results) {
      testCase(name, result);
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.flush();
  }

  private void testCase(String suite, TestResult result) throws XMLStreamException {
    open("testcase", "  ");
    xml.writeAttribute("name", result.name());
    xml.writeAttribute("classname", suite);
    time(result.time());
    if (!result.passed()) {
      boolean assertion = result.status() == TestResult.Status.FAILED;
      open(assertion ? "failure" : "error", "    ");
      xml.writeAttribute("message", legal(result.message()));
      xml.writeAttribute("type", assertion ? "assertion" : "error");
      closeWith(result.report());
    }
    if (!result.output().isEmpty()) {
      open("system-out", "    ");
      closeWith(result.output());
    }
    xml.writeEndElement();
  }

  private void open(String element, String indent) throws XMLStreamException {
    xml.writeCharacters("\n" + indent);
    xml.writeStartElement(element);
  }

  private void closeWith(String text) throws XMLStreamException {
    xml.writeCharacters(legal(text));
    xml.writeEndElement();
  }

  private void time(Duration time) throws XMLStreamException {
    xml.writeAttribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
  }

  private static String count(List<TestResult> results, TestResult.Status status) {
    return Long.toString(results.stream().filter(result -> result.status() == status).count());
  }

  /** Muds are full of escape codes, which XML cannot hold in any spelling. */
  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("\uFFFD");
  }
}
