package org.sojourn.formats.pnml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.formats.xml.Xml;

/**
 * The properties in the {@code StochasticPetriNet} data of a net or a transition, in their order.
 */
record StochasticData(Xml part, Map<String, String> properties) {
  static final String TYPE = "distributionType";
  static final String PARAMETERS = "distributionParameters";

  private static final String NUMBER =
      "[-+]?(\\d{1,99}\\.?\\d{0,99}|\\.\\d{1,99})([eE][-+]?\\d{1,3})?";

  /** The data of an element, which may have only these properties. Some tools write attributes. */
  static Optional<StochasticData> of(Xml owner, List<String> known) {
    List<Xml> all = owner.dataOf("StochasticPetriNet");
    if (all.size() > 1) {
      throw all.get(1).fault("the " + owner.name() + " has its timing twice", "Keep one.");
    }
    return all.stream().findFirst().map(part -> read(part, known));
  }

  private static StochasticData read(Xml part, List<String> known) {
    Map<String, String> properties = new LinkedHashMap<>();
    known.forEach(key -> part.attribute(key).ifPresent(value -> properties.put(key, value)));
    for (Xml property : part.children("property")) {
      String key = property.required("key");
      if (!known.contains(key)) {
        throw property.fault(
            "the property "
                + Names.quote(key)
                + " is unknown to Sojourn and could change the timing",
            "Remove it if the net is the same without it.");
      }
      if (properties.put(key, property.text().orElse("")) != null) {
        throw property.fault("the property " + Names.quote(key) + " is given twice", "Keep one.");
      }
    }
    return new StochasticData(part, properties);
  }

  /** A property, unless it is missing or blank. */
  Optional<String> get(String key) {
    return Optional.ofNullable(properties.get(key)).filter(value -> !value.isEmpty());
  }

  /** The family of the law, in capitals. */
  String type() {
    return get(TYPE).orElse("UNDEFINED").toUpperCase(Locale.ROOT);
  }

  /** The family with the count of its parameters, as in {@code GAMMA/3}. */
  String signature() {
    return type() + "/" + texts().size();
  }

  List<BigDecimal> parameters() {
    return texts().stream().map(this::number).toList();
  }

  BigDecimal weight() {
    return number(get("weight").orElse("1"));
  }

  /** Whether it has the very properties that pm4py writes, in their order. */
  boolean isLaidOutByPm4py() {
    List<String> keys =
        new ArrayList<>(List.of(TYPE, PARAMETERS, "priority", "invisible", "weight"));
    if (type().equals("IMMEDIATE")) {
      keys.remove(PARAMETERS);
    }
    return keys.equals(List.copyOf(properties.keySet()));
  }

  private List<String> texts() {
    return get(PARAMETERS).stream()
        .flatMap(text -> Arrays.stream(text.split(";")))
        .map(String::strip)
        .toList();
  }

  private BigDecimal number(String text) {
    if (!text.matches(NUMBER)) {
      throw part.fault(
          "in the timing, " + Names.quote(text) + " is no number",
          "Write a point before the decimals, and ';' between two numbers.");
    }
    return new BigDecimal(text);
  }
}
