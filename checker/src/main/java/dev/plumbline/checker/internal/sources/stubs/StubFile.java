package dev.plumbline.checker.internal.sources.stubs;

import java.net.URI;
import javax.tools.SimpleJavaFileObject;

/** The text of a stub, as a file that javac can parse and quote in a message. */
final class StubFile extends SimpleJavaFileObject {
  private final String name;
  private final String text;

  StubFile(URI uri, String name, String text) {
    super(uri, Kind.SOURCE);
    this.name = name;
    this.text = text;
  }

  String text() {
    return text;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }
}
