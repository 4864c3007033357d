package org.lpc2jvm.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class LpcExceptionTest {
  @Test
  void theTraceSurvivesSerialization() throws IOException, ClassNotFoundException {
    List<LpcException.Call> trace = List.of(new LpcException.Call("hurt", "/orc#2", "/orc.c", 7));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new LpcException("ouch", trace, "report", null));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(trace, ((LpcException) in.readObject()).trace());
    }
  }
}
