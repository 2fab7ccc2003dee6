package org.sojourn.formats.greatspn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyReader;
import org.sojourn.core.ledger.Verdict;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.xml.Xml;
import org.sojourn.formats.xml.XmlVocabulary;

/** Reads the nets of a GreatSPN project, with its constants and templates as parameters. */
public final class GreatSpnReader implements StudyReader {
  static final double SCALE = 24;
  static final double HALF_IMMEDIATE = 0.15;
  static final double HALF_TIMED = 0.45;

  private static final XmlVocabulary VOCABULARY =
      XmlVocabulary.XML
          .decoration(
              "project/(@name|@version|resource-list)",
              "gspn/@(zoom|show-.*|view-.*)",
              "nodes/text-box",
              "point/.*",
              ".*/@(.*-)?[xy]",
              ".*/@(alt-name-fn|shown-as|width|height|rotation|magnets|text-size)",
              // Tags and partitions only guide the composing of pages and one solver's storage.
              ".*/@(superposition-tags|partition)",
              "arc/@(broken|head-magnet|tail-magnet|mult-k|multiplicity-k)")
          .with(
              "transition/@(delay|nservers|priority|weight)",
              new Verdict.LeftOut("GreatSPN too ignores it for that type of transition."))
          .with(
              "project/(measures|dta|algebra2?|multinet|unfolding)",
              new Verdict.LeftOut("Sojourn reads only the pages on which a net is drawn."));

  @Override
  public String title() {
    return "a GreatSPN project";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().matches("(?s)(<.*)?<project\\s.*") && !source.head().contains("xmlns");
  }

  @Override
  public Document read(Source source, Findings warnings) {
    return Xml.read(source, VOCABULARY, warnings, project -> read(project, source, warnings));
  }

  private static Document read(Xml project, Source source, Findings warnings) {
    List<Xml> pages = project.children("gspn");
    if (pages.isEmpty()) {
      throw StudyException.at(0, "the file is no GreatSPN project with a net", "");
    }
    Map<Xml, Finding> faults = new LinkedHashMap<>();
    Findings said = new Findings();
    Document document = read(pages, source, said, faults);
    if (faults.size() == pages.size()) {
      throw new StudyException(faults.values());
    }
    if (!faults.isEmpty()) {
      // The others are read again, so that nothing of the pages that are left out stays behind.
      Map<Xml, Finding> more = new LinkedHashMap<>();
      said = new Findings();
      document =
          read(
              pages.stream().filter(page -> !faults.containsKey(page)).toList(),
              source,
              said,
              more);
      if (!more.isEmpty()) {
        throw new StudyException(more.values());
      }
    }
    faults.forEach(
        (page, fault) -> {
          page.dismiss();
          warnings.accept(
              Finding.warningAt(
                  fault.line(),
                  "the page " + Names.quote(name(page, source)) + " is left out: " + fault.cause(),
                  fault.mend()));
        });
    said.list().forEach(warnings);
    return document;
  }

  /** Notes the fault of each page that cannot be read, as GreatSPN saves unfinished ones too. */
  private static Document read(
      List<Xml> pages, Source source, Findings warnings, Map<Xml, Finding> faults) {
    Document document = NetSketch.document(source);
    Map<String, Long> declarations =
        pages.stream()
            .flatMap(page -> GreatSpnPage.parameters(page).stream())
            .collect(Collectors.groupingBy(GreatSpnPage::name, Collectors.counting()));
    for (Xml page : pages) {
      NetSketch sketch = new NetSketch(document, name(page, source), SCALE, warnings);
      try {
        new GreatSpnPage(page, sketch, declarations).read();
        sketch.finish();
      } catch (StudyException fault) {
        faults.put(page, fault.findings().get(0));
      }
    }
    return document;
  }

  private static String name(Xml page, Source source) {
    return page.attribute("name").orElse(source.name());
  }
}
