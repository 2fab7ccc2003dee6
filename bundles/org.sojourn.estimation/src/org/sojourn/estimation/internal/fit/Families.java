package org.sojourn.estimation.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.Plugins;
import org.sojourn.estimation.FittableFamily;

/** The families of the extension point, Sojourn's own first. */
public final class Families {
  private static final List<Family> ALL = load();

  private Families() {}

  /** All that can be fitted. */
  public static List<Family> all() {
    return ALL;
  }

  /** Those that compete when the user names no law. */
  public static List<Family> candidates() {
    return ALL.stream().filter(Family::isCandidate).toList();
  }

  /** The family of that name, which must be one of them. */
  public static Family named(String name) {
    return ALL.stream().filter(family -> family.name().equals(name)).findFirst().orElseThrow();
  }

  /** Sojourn's own fit is for its own law, and is left out if a plug-in has taken that name. */
  private static List<Family> load() {
    Map<String, Family> found = new LinkedHashMap<>();
    for (FittableFamily each : FittableFamily.EXTENSIONS.all()) {
      try {
        if (each instanceof Family && !FamilyText.isOwn(each.name())) {
          continue;
        }
        Family family = each instanceof Family own ? own : NumericalFamily.of(each);
        if (found.putIfAbsent(family.name(), family) != null) {
          throw new IllegalArgumentException("the law " + family.name() + " can be fitted already");
        }
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
        Plugins.leaveOut(
            Plugins.of(each).orElseThrow(() -> new IllegalStateException(failure)),
            each.getClass().getName(),
            failure);
      }
    }
    return List.copyOf(found.values());
  }
}
