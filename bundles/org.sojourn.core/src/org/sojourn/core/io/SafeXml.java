package org.sojourn.core.io;

import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;

/** XML that does no harm: parsers that read only the bytes they are given, and escaped text. */
public final class SafeXml {
  private SafeXml() {}

  /** A parser that refuses a document type, and with it all entities. */
  public static SAXParser parser() throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return factory.newSAXParser();
    } catch (ParserConfigurationException unsupported) {
      throw new IllegalStateException(unsupported);
    }
  }

  /** Text that stays text in XML or HTML, between tags or in a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
  }
}
