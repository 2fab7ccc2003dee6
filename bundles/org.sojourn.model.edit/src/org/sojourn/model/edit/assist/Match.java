package org.sojourn.model.edit.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.model.Element;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Run;
import org.sojourn.model.RunOption;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;

/**
 * An element that a search has found.
 *
 * @param place the field that has the text, with its value; empty if the name has it
 */
public record Match(Element element, String place) {
  /** Every element whose name or any field has the text, in any case. The best names come first. */
  public static List<Match> in(Study study, String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    List<Match> matches = new ArrayList<>();
    study
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Element element) {
                of(element, wanted).ifPresent(matches::add);
              }
            });
    matches.sort(
        Comparator.comparing((Match match) -> !Names.of(match.element).equalsIgnoreCase(wanted))
            .thenComparing(
                match -> !(match.element instanceof NamedElement && match.place.isEmpty())));
    return matches;
  }

  private static Optional<Match> of(Element element, String wanted) {
    if (Labels.name(element).toLowerCase(Locale.ROOT).contains(wanted)) {
      return Optional.of(new Match(element, ""));
    }
    if (element instanceof Run run) {
      for (RunOption option : run.getOptions()) {
        if (Objects.toString(option.getValue(), "").toLowerCase(Locale.ROOT).contains(wanted)) {
          return Optional.of(new Match(run, option.getName() + ": " + option.getValue()));
        }
      }
    }
    return Fields.of(element).stream()
        .filter(
            field ->
                element.eIsSet(field)
                    && Fields.get(element, field).toLowerCase(Locale.ROOT).contains(wanted))
        .findFirst()
        .map(field -> new Match(element, Fields.title(field) + ": " + Fields.get(element, field)));
  }
}
