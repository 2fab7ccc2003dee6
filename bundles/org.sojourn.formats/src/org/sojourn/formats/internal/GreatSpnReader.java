package org.sojourn.formats.internal;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
  static final double SCALE = 24;
  static final double HALF_IMMEDIATE = 0.15;
  static final double HALF_TIMED = 0.45;

  /** The attribute in which Sojourn keeps a name that GreatSPN does not allow. */
  static final String OWN_NAME = "sojourn-name";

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
      page.all("color-class")
          .forEach(
              part -> {
                throw StudyException.at(
                    part.line(),
                    "the net has coloured tokens, which Sojourn cannot read in this format",
                    "Export it from GreatSPN as PNML.");
              });
      NetSketch sketch =
          new NetSketch(document, page.attribute("name").orElse(source.name()), SCALE, warnings);
      Map<String, String> renamed =
          page.all("constant", "template", "place").stream()
              .filter(part -> part.attribute(OWN_NAME).isPresent())
              .collect(
                  Collectors.toMap(
                      part -> part.required("name"),
                      GreatSpnReader::name,
                      (first, again) -> first));
      UnaryOperator<String> formula = text -> GreatSpnFormulas.read(text, renamed);
      page.all("constant", "template")
          .forEach(
              part ->
                  NetSketch.addParameter(
                      document,
                      part,
                      name(part),
                      part.attribute("value")
                          .or(() -> part.attribute("last-binding"))
                          .map(formula)));
      page.all("place").forEach(part -> place(part, sketch, formula));
      page.all("transition").forEach(part -> transition(part, sketch, formula));
      page.all("arc").forEach(part -> arc(part, sketch, formula));
      sketch.finish();
    }
    if (project.children().size() > project.all("gspn").size()) {
      warnings.accept(
          Finding.warningAt(
              0, "the project's pages that are no nets, such as its measures, are left out", ""));
    }
    return document;
  }

  private static void place(Xml part, NetSketch sketch, UnaryOperator<String> formula) {
    if (part.attribute("type").filter("CONTINUOUS"::equals).isPresent()) {
      throw StudyException.at(part.line(), "Sojourn has no continuous places", "");
    }
    Place place = sketch.addPlace(part, part.required("name"), name(part));
    part.attribute("marking")
        .filter(count -> !count.equals("0"))
        .map(formula)
        .ifPresent(place::setTokens);
    sketch.point(part, 1).ifPresent(place::setPosition);
  }

  private static void transition(Xml part, NetSketch sketch, UnaryOperator<String> formula) {
    Transition transition = sketch.addTransition(part, part.required("name"), name(part));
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
        .map(formula)
        .ifPresent(transition::setGuard);
    if (kind == TransitionKind.EXPONENTIAL) {
      transition.setRate(formula.apply(part.attribute("delay").orElse("1")));
      transition.setServers(
          part.attribute("nservers")
              .filter(servers -> !servers.equalsIgnoreCase("infinite"))
              .map(formula)
              .orElse("infinite"));
    } else {
      part.attribute("weight").map(formula).ifPresent(transition::setWeight);
      transition.setPriority(NetSketch.priority(part, part.attribute("priority").orElse("1")));
    }
    if (kind == TransitionKind.GENERAL) {
      transition.setDelay(law(part.attribute("delay").orElse(""), formula));
    }
    sketch
        .point(part, kind == TransitionKind.IMMEDIATE ? HALF_IMMEDIATE : HALF_TIMED, 1)
        .ifPresent(transition::setPosition);
  }

  private static void arc(Xml part, NetSketch sketch, UnaryOperator<String> formula) {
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
    part.attribute("mult").map(formula).ifPresent(arc::setMultiplicity);
  }

  /**
   * Any other delay is a density in GreatSPN's syntax. It is put in quotes, for validation to mark.
   */
  private static String law(String delay, UnaryOperator<String> formula) {
    return delay.matches("(I|Uniform|Triangular|Erlang)\\[[^\\]]*\\]")
        ? formula.apply(delay)
        : "'GreatSPN density " + delay.replace("'", "''") + "'";
  }

  private static String name(Xml part) {
    return part.attribute(OWN_NAME).orElseGet(() -> part.required("name"));
  }
}
