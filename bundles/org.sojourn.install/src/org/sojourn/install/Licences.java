package org.sojourn.install;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.ILicense;

/**
 * The terms on which Sirius comes.
 *
 * @param texts the different licences that the sites attach to the features
 */
public record Licences(List<String> texts) {
  private static final String KNOWN =
      "Sirius and the other parts of Eclipse are under the Eclipse Public License 2.0"
          + " (https://www.eclipse.org/legal/epl-2.0/), and the libraries from Apache under the"
          + " Apache License 2.0.";

  /** A text of one word is a key that the site has no translation for. */
  static Licences of(List<IInstallableUnit> units) {
    return new Licences(
        units.stream()
            .flatMap(unit -> unit.getLicenses(null).stream())
            .map(ILicense::getBody)
            .filter(Objects::nonNull)
            .map(String::strip)
            .filter(text -> text.contains(" "))
            .distinct()
            .toList());
  }

  /** The licences in a sentence or two, those of the sites by their first lines. */
  public String summary() {
    String titles =
        texts.stream()
            .map(text -> text.lines().findFirst().orElseThrow().strip())
            .map(title -> '"' + title.replaceFirst("(?<=^.{70}).+", "…") + '"')
            .distinct()
            .collect(Collectors.joining(", "));
    return KNOWN + (titles.isEmpty() ? "" : " The sites attach these terms: " + titles + ".");
  }
}
