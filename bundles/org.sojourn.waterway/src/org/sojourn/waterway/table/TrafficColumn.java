package org.sojourn.waterway.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.Names;
import org.sojourn.core.result.Quantity;
import org.sojourn.model.edit.Labels;
import org.sojourn.waterway.model.WaterwayKind;

/** The columns of a traffic table, in their usual order. */
public enum TrafficColumn {
  LEG("leg", "leg|legname", Unit.NONE),
  LEG_LENGTH("leg length", "leglength|lengthof(?:the)?leg", Unit.MILES),
  COURSE("course", "course", Unit.DEGREES),
  SHIP_TYPE("ship type", "(?:ship|vessel)?type", Unit.NONE),
  SHIPS_PER_YEAR(
      "ships per year", "(?:ships|vessels|transits|passages)(?:per|a)?(?:year|yr)", Unit.NONE),
  SPEED("speed", "(?:ship|vessel|mean)?speed", Unit.KNOTS),
  LENGTH("length", "(?:ship|vessel)?length|loa", Unit.METRES),
  BREADTH("breadth", "(?:ship|vessel)?(?:breadth|beam)", Unit.METRES),
  OFFSET("offset", "(?:mean)?offset", Unit.METRES),
  SPREAD("spread", "spread", Unit.METRES),
  CROSSES("crosses", "crosses", Unit.NONE),
  DESCRIPTION("description", "description|notes?|comments?|remarks?", Unit.NONE);

  private enum Unit {
    NONE("", "", "(?!)"),
    MILES("nmi", "nautical miles", "nmi?|nautical ?miles?"),
    DEGREES("°", "degrees", "°t?|deg(?:rees?)?"),
    KNOTS("kn", "knots", "kn|kts?|knots?"),
    METRES("m", "metres", "m|met(?:re|er)s?");

    private final String symbol;
    private final String words;
    private final String spellings;
    private final Pattern amount;

    Unit(String symbol, String words, String spellings) {
      this.symbol = symbol;
      this.words = words;
      this.spellings = spellings;
      amount = Pattern.compile("(?i)([-+]?[\\d.,]++) ?(?:" + spellings + ")");
    }
  }

  private static final Pattern BRACKETS = Pattern.compile("[(\\[].*");
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]");

  private final String heading;
  private final Pattern headings;
  private final Unit unit;

  TrafficColumn(String heading, String spellings, Unit unit) {
    this.heading = heading;
    this.unit = unit;
    headings = Pattern.compile("(?:" + spellings + ")(?:(?:in)?(?:" + unit.spellings + "))?");
  }

  /** The column that a heading names, whatever it has in brackets. Case and marks are ignored. */
  public static Optional<TrafficColumn> named(String heading) {
    return Arrays.stream(values())
        .filter(column -> column.isSpelt(BRACKETS.matcher(heading).replaceFirst("")))
        .findFirst();
  }

  private boolean isSpelt(String text) {
    return headings.matcher(MARKS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("")).matches();
  }

  /** Why a heading that names this column cannot be taken: it gives another unit in brackets. */
  public Optional<String> refusal(String written) {
    return !isNumber()
            || isSpelt(written)
            || this == SHIPS_PER_YEAR && !written.matches("(?i).*(\\d|thousand|\\bk\\b).*")
        ? Optional.empty()
        : Optional.of(
            "the column "
                + Names.quote(written)
                + " must be "
                + (unit == Unit.NONE ? "a plain count" : "in " + unit.words));
  }

  /** Its usual heading. */
  public String heading() {
    return heading;
  }

  /** Its heading for a reader, with its unit. */
  public String title() {
    return Quantity.of(heading, Labels.capitalised(heading)).in(unit.symbol).heading();
  }

  /** Whether it holds a number or a formula. A table must have all such columns. */
  public boolean isNumber() {
    return unit != Unit.NONE || this == SHIPS_PER_YEAR;
  }

  /** Whether it says something of the leg, rather than of the stream. */
  public boolean isOfLeg() {
    return this == LEG_LENGTH || this == CROSSES;
  }

  /** The feature of the stream or of its leg that it shows. */
  public EStructuralFeature feature() {
    return switch (this) {
      case LEG_LENGTH -> WaterwayKind.LEG.getEStructuralFeature("length");
      case CROSSES -> WaterwayKind.CROSSES;
      case SHIP_TYPE -> WaterwayKind.STREAM.getEStructuralFeature("shipType");
      case SHIPS_PER_YEAR -> WaterwayKind.STREAM.getEStructuralFeature("shipsPerYear");
      default -> WaterwayKind.STREAM.getEStructuralFeature(heading);
    };
  }

  /** The cell without the column's own unit after its number, and with a plain minus sign. */
  public String withoutUnit(String cell) {
    String plain = cell.replace('−', '-');
    Matcher amount = unit.amount.matcher(plain);
    return amount.matches() ? amount.group(1) : plain;
  }

  /** The names in a cell of {@link #CROSSES}. */
  public static List<String> legNames(String cell) {
    return Arrays.stream(cell.split(";"))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }
}
