package org.sojourn.formats.net;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.formats.xml.Xml;

/** The kinds of arc that tools have added to PNML, each in a label of its own choice. */
public enum ArcType {
  NORMAL,
  INHIBITOR,
  RESET,
  /** It needs tokens and leaves them where they are. */
  TEST;

  private static final Map<String, ArcType> BY_WORD =
      Map.of(
          "normal", NORMAL,
          "regular", NORMAL,
          "inhibitor", INHIBITOR,
          "inhibition", INHIBITOR,
          "reset", RESET,
          "test", TEST,
          "read", TEST);

  /** Refuses any other kind, as reading it for a plain arc would change the net. */
  public static ArcType of(Xml arc) {
    List<String> words =
        Stream.of(
                arc.child("type").flatMap(type -> type.attribute("value")),
                PnmlLabels.text(arc, "type"),
                PnmlLabels.text(arc, "arctype"),
                arc.attribute("type"))
            .flatMap(Optional::stream)
            .toList();
    List<ArcType> types = words.stream().map(word -> named(arc, word)).distinct().toList();
    if (types.size() > 1) {
      throw arc.fault("the arc is of several kinds: " + Names.list(words), "Keep one.");
    }
    return types.isEmpty() ? NORMAL : types.get(0);
  }

  private static ArcType named(Xml arc, String word) {
    ArcType type = BY_WORD.get(word.toLowerCase(Locale.ROOT));
    if (type == null) {
      throw arc.fault(
          "Sojourn has no arcs of the kind " + Names.quote(word),
          "Model it with plain, inhibitor, test and reset arcs.");
    }
    return type;
  }
}
