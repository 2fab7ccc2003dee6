package org.sojourn.formats.net;

import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.formats.xml.Xml;

/** The labels that files of PNML and of PIPE have in common. */
public final class PnmlLabels {
  /** Pixels for each unit of length in PNML and PIPE files. */
  public static final double SCALE = 1.6;

  private PnmlLabels() {}

  /** The text of a label, which PNML and PIPE wrap in different elements. */
  public static Optional<String> text(Xml node, String name) {
    return node.text(name, "text").or(() -> node.text(name, "value"));
  }

  /** The truth in a label; false if the label is missing. */
  public static boolean flag(Xml node, String name) {
    String text = text(node, name).orElse("false");
    if (!text.matches("(?i)true|false")) {
      throw node.fault(
          "the label " + Names.quote(name) + " says " + Names.quote(text), "Write true or false.");
    }
    return text.equalsIgnoreCase("true");
  }
}
