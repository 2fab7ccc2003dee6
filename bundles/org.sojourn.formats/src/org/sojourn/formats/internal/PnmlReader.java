package org.sojourn.formats.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyReader;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;

/**
 * Reads ISO PNML place/transition and symmetric nets, and PIPE's files, which have the same root.
 */
public final class PnmlReader implements StudyReader {
  static final double SCALE = 1.6;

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
    Document document = NetSketch.document(source);
    List<Xml> nets = Xml.parse(source).all("net");
    if (nets.isEmpty()) {
      throw StudyException.at(0, "the file holds no net", "");
    }
    for (Xml net : nets) {
      NetSketch sketch =
          new NetSketch(
              document,
              net.text("name", "text")
                  .or(() -> net.attribute("id").filter(any -> nets.size() > 1))
                  .orElse(source.name()),
              SCALE,
              warnings);
      boolean pipe = net.child("page").isEmpty() && !net.all("value").isEmpty();
      if (pipe) {
        new PipeNet(net, sketch).read(document, warnings);
      } else {
        OwnData.all(net, "parameter")
            .forEach(
                part ->
                    NetSketch.addParameter(
                        document, part, part.required("name"), part.attribute("formula")));
        read(net, sketch, warnings);
      }
      sketch.finish();
    }
    return document;
  }

  private static void read(Xml net, NetSketch sketch, Findings warnings) {
    Optional<SymmetricReader> colours =
        Optional.of(net)
            .filter(any -> !net.all("hlinitialMarking", "hlinscription", "namedsort").isEmpty())
            .map(any -> new SymmetricReader(net, sketch));
    // Each page has coordinates of its own, so several cannot share one diagram.
    boolean flat =
        net.all("page").size() < 2
            && net.all("page").stream().allMatch(page -> page.all("page").isEmpty());
    for (Xml part : net.all("place", "transition")) {
      String id = part.required("id");
      String name = part.text("name", "text").orElse(id);
      Node node =
          part.name().equals("place")
              ? sketch.addPlace(part, id, name)
              : sketch.addTransition(part, id, name);
      if (node instanceof Place place) {
        part.text("initialMarking", "text").ifPresent(place::setTokens);
      }
      colours.ifPresent(reader -> reader.read(part, node));
      OwnData.read(part, node);
      part.child("graphics", "position")
          .filter(any -> flat)
          .flatMap(position -> sketch.point(position, 0))
          .ifPresent(node::setPosition);
    }
    Map<String, String> references =
        net.all("referencePlace", "referenceTransition").stream()
            .collect(
                Collectors.toMap(
                    part -> part.required("id"),
                    part -> part.required("ref"),
                    (first, again) -> first));
    for (Xml part : net.all("arc")) {
      NetArc arc =
          sketch.addArc(
              part,
              sketch.node(part, referent(part.required("source"), references)),
              sketch.node(part, referent(part.required("target"), references)),
              part.child("graphics").map(graphics -> graphics.all("position")).orElse(List.of()));
      part.text("inscription", "text").ifPresent(arc::setMultiplicity);
      arc.setInhibitor(isInhibitor(part));
      colours.ifPresent(reader -> reader.read(part, arc));
      OwnData.read(part, arc);
    }
    if (net.child("page").stream()
        .flatMap(page -> page.children().stream())
        .anyMatch(
            part ->
                !part.name().equals("page")
                    && part.child("toolspecific")
                        .filter(data -> !OwnData.isOwn(data))
                        .isPresent())) {
      warnings.accept(
          Finding.warningAt(
              net.line(),
              "the data that another tool keeps on nodes and arcs is left out",
              "Any rates in it must be entered again."));
    }
  }

  /** Refuses any other kind of arc, as reading it for a plain one would change the net. */
  static boolean isInhibitor(Xml arc) {
    String kind =
        arc.child("type")
            .flatMap(type -> type.attribute("value").or(() -> type.text("text")))
            .or(() -> arc.text("arctype", "text"))
            .or(() -> arc.attribute("type"))
            .orElse("normal");
    if (!List.of("normal", "inhibitor", "inhibition").contains(kind)) {
      throw StudyException.at(
          arc.line(),
          "Sojourn has no arcs of the kind " + Names.quote(kind),
          "Model it with plain and inhibitor arcs.");
    }
    return !kind.equals("normal");
  }

  /** A cycle of references ends at one of them, which is then reported as no node. */
  private static String referent(String id, Map<String, String> references) {
    String found = id;
    for (int hop = 0; hop < references.size() && references.containsKey(found); hop++) {
      found = references.get(found);
    }
    return found;
  }
}
