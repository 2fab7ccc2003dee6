package org.sojourn.formats.pnml;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyReader;
import org.sojourn.core.ledger.Verdict;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.net.PnmlLabels;
import org.sojourn.formats.pipe.PipeNet;
import org.sojourn.formats.xml.Xml;
import org.sojourn.formats.xml.XmlVocabulary;

/**
 * Reads ISO PNML place/transition and symmetric nets, and PIPE's files, which have the same root.
 */
public final class PnmlReader implements StudyReader {

  private static final XmlVocabulary VOCABULARY =
      XmlVocabulary.XML
          // ISO PNML. The labels of a net say what it is, whatever its type.
          .decoration(
              ".*/graphics",
              "(graphics|position)/.*",
              "(net|page|arc)/@id",
              "net/@type",
              "(net|page|arc|referencePlace|referenceTransition)/name",
              "(declaration|type|hlinitialMarking|hlinscription|condition)/text",
              "numberconstant/(positive|natural)",
              "finiteintrangeconstant/finiteintrange",
              "namedsort/@name")
          .with("name/.*|.*/name", Verdict.UNKNOWN)
          .with("declarations/(partition|namedoperator)", Verdict.UNKNOWN)
          // PIPE
          .decoration(
              "net/labels",
              "transition/orientation",
              "arc/arcpath",
              "arcpath/.*",
              "token/@(red|green|blue)",
              "definition/@(type|defType|positionX|positionY)")
          .with(".*/tagged", part -> !part.says("value", "true"), Verdict.DECORATION)
          .with(".*/tagged", new Verdict.LeftOut("Sojourn follows no tagged token."))
          .with("net/stategroup", new Verdict.LeftOut("Write it as a condition, as for --where."))
          // ProM, pm4py and TINA
          .with("net/(variables|finalmarkings)", part -> part.parts().isEmpty(), Verdict.DECORATION)
          .with(
              "(net|module|pnml)/finalmarkings",
              new Verdict.LeftOut("A final marking counts as a deadlock."))
          .decoration("(place|transition)/label", "transition/@invisible")
          .with("place/finalMarking", new Verdict.LeftOut("A final marking counts as a deadlock."))
          .with("transition/delay", PnmlReader::allowsAnyTime, Verdict.DECORATION)
          .with(
              "transition/delay",
              new Verdict.Refused(
                  "gives a firing interval, as in a time Petri net, which Sojourn does not have",
                  "Remove it, and give the transition a law in Sojourn."))
          .with(
              "transition/(@guard|readVariable|writeVariable)",
              new Verdict.Refused(
                  "belongs to a net with data, which Sojourn does not have",
                  "Save the net without its variables and guards."))
          .with(".*/toolspecific", PnmlReader::onlyDescribes, Verdict.DECORATION)
          .with(
              ".*/toolspecific",
              new Verdict.LeftOut("Any timing or other rule in it must be entered again."));

  @Override
  public String title() {
    return "a net (PNML or PIPE)";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().matches("(?s)(<.*)?<(\\w+:)?pnml[\\s>].*");
  }

  @Override
  public Document read(Source source, Findings warnings) {
    return Xml.read(source, VOCABULARY, warnings, root -> read(root, source, warnings));
  }

  private static Document read(Xml root, Source source, Findings warnings) {
    Document document = NetSketch.document(source);
    // The drafts of PNML that some tools follow put a module around a net.
    List<Xml> nets =
        Stream.concat(Stream.of(root), root.children("module").stream())
            .flatMap(outer -> outer.children("net").stream())
            .toList();
    if (nets.isEmpty()) {
      throw StudyException.at(0, "the file holds no net", "");
    }
    for (Xml net : nets) {
      NetSketch sketch =
          new NetSketch(
              document,
              net.text("name", "text")
                  .or(() -> net.text("name", "value"))
                  .or(() -> net.attribute("id").filter(any -> nets.size() > 1))
                  .orElse(source.name()),
              PnmlLabels.SCALE,
              warnings);
      if (isPipe(net)) {
        new PipeNet(net, sketch).read();
      } else {
        new PnmlNet(net, sketch, document.study()).read();
      }
      sketch.finish();
    }
    return document;
  }

  /** PIPE has no pages, and keeps in {@code value} what ISO PNML keeps in {@code text}. */
  private static boolean isPipe(Xml net) {
    return !net.has("page")
        && net.contains("value", "token", "definition")
        && !net.contains("initialMarking/text", "inscription/text", "structure")
        && (net.contains("name/value") || !net.contains("name/text"));
  }

  /** TINA's interval from 0 to infinity, which is that of a transition with no interval. */
  private static boolean allowsAnyTime(Xml delay) {
    return delay.parts().stream()
        .filter(part -> !part.name().equals("graphics"))
        .allMatch(
            interval ->
                interval.says("@closure", "closed(-open)?")
                    && interval.says("cn", "0")
                    && interval.says("ci", "infty"));
  }

  /** ProM's ids and activities, the contest's nested units, and GreatSPN's tags for composing. */
  private static boolean onlyDescribes(Xml data) {
    return data.says("@tool", "nupn|GreatSPN-tags")
        || data.parts().stream()
            .allMatch(part -> part.name().matches("@(tool|version|localNodeID|activity)|logevent"));
  }
}
