package org.sojourn.formats.internal;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyReader;
import org.sojourn.model.NetArc;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** Reads the nets of a GreatSPN project, with its constants and templates as parameters. */
public final class GreatSpnReader implements StudyReader {
  private static final double SCALE = 24;
  private static final Map<String, TransitionKind> KINDS =
      Map.of(
          "EXP",
          TransitionKind.EXPONENTIAL,
          "IMM",
          TransitionKind.IMMEDIATE,
          "GEN",
          TransitionKind.GENERAL);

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
    Document document = NetSketch.document(source);
    Xml project = Xml.parse(source);
    if (project.all("gspn").isEmpty()) {
      throw StudyException.at(0, "the file is no GreatSPN project with a net", "");
    }
    for (Xml page : project.all("gspn")) {
      NetSketch.refuseColours(page.all("color-class"));
      NetSketch sketch =
          new NetSketch(document, page.attribute("name").orElse(source.name()), SCALE, warnings);
      page.all("constant", "template")
          .forEach(
              part ->
                  NetSketch.addParameter(
                      document,
                      part,
                      part.required("name"),
                      part.attribute("value")
                          .or(() -> part.attribute("last-binding"))
                          .map(GreatSpnReader::formula)));
      page.all("place").forEach(part -> place(part, sketch));
      page.all("transition").forEach(part -> transition(part, sketch));
      page.all("arc").forEach(part -> arc(part, sketch));
      sketch.finish();
    }
    if (project.children().size() > project.all("gspn").size()) {
      warnings.accept(
          Finding.warningAt(
              0, "the project's pages that are no nets, such as its measures, are left out", ""));
    }
    return document;
  }

  private static void place(Xml part, NetSketch sketch) {
    if (part.attribute("type").filter("CONTINUOUS"::equals).isPresent()) {
      throw StudyException.at(part.line(), "Sojourn has no continuous places", "");
    }
    Place place = sketch.addPlace(part, part.required("name"), part.required("name"));
    part.attribute("marking")
        .filter(count -> !count.equals("0"))
        .map(GreatSpnReader::formula)
        .ifPresent(place::setTokens);
    sketch.point(part, 1).ifPresent(place::setPosition);
  }

  private static void transition(Xml part, NetSketch sketch) {
    Transition transition =
        sketch.addTransition(part, part.required("name"), part.required("name"));
    TransitionKind kind =
        Optional.ofNullable(KINDS.get(part.required("type")))
            .orElseThrow(
                () ->
                    StudyException.at(
                        part.line(),
                        "Sojourn has no transitions of the type "
                            + Names.quote(part.required("type")),
                        ""));
    transition.setKind(kind);
    part.attribute("guard")
        .filter(guard -> !guard.equals("True"))
        .map(GreatSpnReader::formula)
        .ifPresent(transition::setGuard);
    if (kind == TransitionKind.EXPONENTIAL) {
      transition.setRate(formula(part.attribute("delay").orElse("1")));
      transition.setServers(
          part.attribute("nservers")
              .filter(servers -> !servers.equalsIgnoreCase("infinite"))
              .map(GreatSpnReader::formula)
              .orElse("infinite"));
    } else {
      part.attribute("weight").map(GreatSpnReader::formula).ifPresent(transition::setWeight);
      transition.setPriority(NetSketch.priority(part, part.attribute("priority").orElse("1")));
    }
    if (kind == TransitionKind.GENERAL) {
      transition.setDelay(law(part.attribute("delay").orElse("")));
    }
    sketch
        .point(part, kind == TransitionKind.IMMEDIATE ? 0.15 : 0.45, 1)
        .ifPresent(transition::setPosition);
  }

  private static void arc(Xml part, NetSketch sketch) {
    NetArc arc =
        sketch.addArc(
            part,
            sketch.node(part, part.required("tail")),
            sketch.node(part, part.required("head")),
            part.all("point"));
    arc.setInhibitor(
        part.attribute("kind")
            .or(() -> part.attribute("type"))
            .filter("INHIBITOR"::equals)
            .isPresent());
    part.attribute("mult").map(GreatSpnReader::formula).ifPresent(arc::setMultiplicity);
  }

  /**
   * Any other delay is a density in GreatSPN's syntax. It is put in quotes, for validation to mark.
   */
  private static String law(String delay) {
    Matcher known = Pattern.compile("(I|Uniform)\\[([^\\]]*)\\]").matcher(delay);
    return known.matches()
        ? (known.group(1).equals("I") ? "deterministic(" : "uniform(") + known.group(2) + ")"
        : "'GreatSPN density " + delay.replace("'", "''") + "'";
  }

  private static String formula(String text) {
    return text.replace("#", "").replace('[', '(').replace(']', ')');
  }
}
