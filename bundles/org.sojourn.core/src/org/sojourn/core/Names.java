package org.sojourn.core;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.model.Arc;
import org.sojourn.model.Assignment;
import org.sojourn.model.NamedElement;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.RewardItem;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Threshold;

/** How elements are called in messages and result rows. */
public final class Names {
  private static final int MOST_LISTED = 8;
  private static final int LONGEST_QUOTED = 80;
  private static final Pattern FEATURE = Pattern.compile("\\{(\\w+)}");

  private Names() {}

  /** The name of an element, or {@code a->b} for an arc. Never null. */
  public static String of(EObject element) {
    if (element instanceof NamedElement named) {
      return Objects.requireNonNullElse(named.getName(), "");
    }
    if (element instanceof Arc arc) {
      return of(arc.getSource()) + "->" + of(arc.getTarget());
    }
    if (element instanceof Assignment assignment) {
      return of(assignment.getParameter());
    }
    if (element instanceof RewardItem item) {
      return of(item.getElement());
    }
    if (element instanceof Threshold threshold) {
      return Objects.requireNonNullElse(threshold.getAdvice(), "");
    }
    return element == null ? "" : byTemplate(element);
  }

  /** A plug-in's class without names may say which features tell its elements apart. */
  private static String byTemplate(EObject element) {
    EClass type = element.eClass();
    String template = EcoreUtil.getAnnotation(type, StudyPackage.eNS_URI, "name");
    return template == null
        ? ""
        : FEATURE
            .matcher(template)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        text(element, type.getEStructuralFeature(found.group(1)))))
            .strip();
  }

  private static String text(EObject element, EStructuralFeature feature) {
    Object value = feature == null ? null : element.eGet(feature);
    return value instanceof NamedElement named ? of(named) : Objects.toString(value, "?");
  }

  /** The everyday word for a class of the metamodel, such as "process". */
  public static String kind(EClass type) {
    if (type.getEPackage() != StudyPackage.eINSTANCE) {
      return type.getName().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    }
    return switch (type.getClassifierID()) {
      case StudyPackage.SEMI_MARKOV_PROCESS -> "process";
      case StudyPackage.PETRI_NET -> "net";
      case StudyPackage.PROCESS_ARC, StudyPackage.NET_ARC -> "arc";
      case StudyPackage.STATE_GROUP -> "group";
      case StudyPackage.THRESHOLD_DECISION, StudyPackage.CHOICE_DECISION -> "decision";
      case StudyPackage.COLOUR_SET -> "colour set";
      case StudyPackage.PUBLISHED_FIGURE -> "published figure";
      case StudyPackage.REWARD_ITEM -> "amount";
      default -> type.getName().toLowerCase(Locale.ROOT);
    };
  }

  /** The kind and the name, such as {@code state 'moored'}. */
  public static String describe(EObject element) {
    String name = of(element);
    String own =
        name.isEmpty()
            ? "unnamed " + kind(element.eClass())
            : kind(element.eClass()) + " " + quote(name);
    boolean part =
        !(element instanceof NamedElement || element instanceof Arc)
            && element.eContainer() != null;
    if (element instanceof ProcessArc arc && !Studies.action(arc).isEmpty()) {
      return own + " of the action " + quote(Studies.action(arc));
    }
    return part ? own + " of " + describe(element.eContainer()) : own;
  }

  /** Text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
        + "'";
  }

  /** The first few of the names, with a count of the rest. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED
        ? first + " and " + (names.size() - MOST_LISTED) + " more"
        : first;
  }

  /** What is left of a name without letter case, spacing, letter width and a final full stop. */
  public static String essence(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ")
        .replaceFirst("\\.$", "");
  }

  /** The names of the elements, in order. */
  public static List<String> all(Collection<? extends EObject> elements) {
    return elements.stream().map(Names::of).toList();
  }

  /** A sentence that offers the known name nearest to an unknown one, or else lists them. */
  public static String suggest(String unknown, Collection<String> known) {
    String nearest = null;
    int least = Math.max(1, unknown.length() / 3) + 1;
    for (String name : known) {
      if (Math.abs(name.length() - unknown.length()) < least) {
        int distance = distance(unknown.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = name;
        }
      }
    }
    if (nearest != null) {
      return "Did you mean " + quote(nearest) + "?";
    }
    return known.isEmpty() ? "None is defined." : "Use one of: " + list(known) + ".";
  }

  /** The edit distance, in which swapping two neighbours counts as one slip. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] old = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        row[j] =
            Math.min(
                Math.min(old[j], row[j - 1]) + 1,
                old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = old;
      old = row;
    }
    return old[b.length()];
  }
}
