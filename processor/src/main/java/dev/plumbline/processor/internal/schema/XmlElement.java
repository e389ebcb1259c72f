package dev.plumbline.processor.internal.schema;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file, with its line. */
record XmlElement(
    Place place,
    String name,
    Map<String, String> attributes,
    StringBuilder text,
    List<XmlElement> children) {
  private static final int MAX_DEPTH = 32;

  /** The root of a file. A DTD is an error, so no entity is ever read. */
  static XmlElement parse(Path file, byte[] bytes) {
    Builder builder = new Builder(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(bytes), builder);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new Place(file, e instanceof SAXParseException at ? at.getLineNumber() : 0)
          .error("this is not XML without a DTD: " + e.getMessage());
    }
    return builder.open.getFirst().children.get(0);
  }

  /** An attribute; empty if it is absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  List<XmlElement> all(String child) {
    return children.stream().filter(each -> each.name.equals(child)).toList();
  }

  String textOf(String child) {
    return all(child).stream().map(XmlElement::text).collect(Collectors.joining(" "));
  }

  private static final class Builder extends DefaultHandler {
    private final Path file;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;

    Builder(Path file) {
      this.file = file;
      open.push(element(""));
    }

    private XmlElement element(String name) {
      return new XmlElement(
          new Place(file, locator == null ? 0 : locator.getLineNumber()),
          name,
          new HashMap<>(),
          new StringBuilder(),
          new ArrayList<>());
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      XmlElement element = element(name);
      if (open.size() > MAX_DEPTH) {
        throw element.place.error("elements are nested more than " + MAX_DEPTH + " deep");
      }
      for (int i = 0; i < attributes.getLength(); i++) {
        element.attributes.put(attributes.getQName(i), attributes.getValue(i));
      }
      open.getFirst().children.add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      XmlElement closed = open.pop();
      // Markup inside a description is part of its text.
      if (open.size() > 4) {
        open.getFirst().text.append(closed.text);
      }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      open.getFirst().text.append(characters, start, length);
    }
  }
}
