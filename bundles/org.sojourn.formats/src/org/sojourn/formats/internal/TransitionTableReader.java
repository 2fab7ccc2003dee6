package org.sojourn.formats.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.io.StudyReader;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/** Reads a process from one row per arc: {@code from,to,probability,time}. */
public final class TransitionTableReader implements StudyReader {
  private static final List<String> FROM = List.of("from", "source", "from state");
  private static final List<String> TO = List.of("to", "target", "to state");
  private static final List<String> PROBABILITY = List.of("probability", "p", "prob", "p_ij");
  private static final List<String> TIME = List.of("time", "law", "holding time", "mean time");
  private static final List<String> DESCRIPTION =
      List.of("description", "comment", "note", "notes");
  private static final Pattern PERCENT = Pattern.compile("(\\d+(?:[.,]\\d+)?) ?%");

  @Override
  public String title() {
    return "a transition table (.csv, .xlsx)";
  }

  @Override
  public boolean recognises(Source source) {
    return SheetReader.EXTENSIONS.all().stream().anyMatch(reader -> reader.recognises(source));
  }

  @Override
  public Document read(Source source, Findings warnings) {
    Sheet sheet = StudyFiles.readSheet(source, warnings);
    Sheet.Body body =
        sheet
            .under(row -> row.find(FROM) >= 0 && row.find(TO) >= 0)
            .orElseThrow(
                () ->
                    StudyException.at(
                        0,
                        "the file is neither a study nor a transition table, whose header is from,to,probability,time",
                        "If it is a log, use the command estimate, or Estimate from a log in the menu File."));
    Sheet.Row header = body.header();
    int[] columns =
        Stream.of(FROM, TO, PROBABILITY, TIME, DESCRIPTION).mapToInt(header::find).toArray();
    checkHeader(body, columns, warnings);
    UnaryOperator<String> probabilities = sheet.decimals(body, columns[2]);
    UnaryOperator<String> times = sheet.decimals(body, columns[2], columns[3]);

    Map<String, State> states = new LinkedHashMap<>();
    Map<EObject, Integer> lines = new HashMap<>();
    SemiMarkovProcess process = StudyFactory.eINSTANCE.createSemiMarkovProcess();
    for (Sheet.Row row : body.rows()) {
      ProcessArc arc = StudyFactory.eINSTANCE.createProcessArc();
      arc.setSource(state(row, columns[0], header, states));
      arc.setTarget(state(row, columns[1], header, states));
      arc.setProbability(orNull(fraction(probabilities.apply(row.cell(columns[2])))));
      arc.setTime(orNull(times.apply(row.cell(columns[3]))));
      arc.setDescription(orNull(row.cell(columns[4])));
      process.getArcs().add(arc);
      lines.put(arc, row.line());
      lines.putIfAbsent(arc.getSource(), row.line());
    }
    process.getArcs().forEach(arc -> lines.putIfAbsent(arc.getTarget(), lines.get(arc)));
    states.values().forEach(process.getStates()::add);
    process.getStates().get(0).setInitial("1");
    process.setName(source.name());
    warnOfLookAlikes(process, warnings);
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(source.name());
    study.getModels().add(process);
    return new Document(study, lines);
  }

  private static void checkHeader(Sheet.Body body, int[] columns, Findings warnings) {
    Sheet.Row header = body.header();
    if (columns[3] < 0) {
      throw StudyException.at(
          header.line(),
          "the table has no column 'time'",
          "Add one with a law or a mean for each arc. If this is a log, use the command estimate.");
    }
    if (body.rows().isEmpty()) {
      throw StudyException.at(header.line(), "the table has no rows", "Add one for each arc.");
    }
    List<String> ignored =
        IntStream.range(0, header.cells().size())
            .filter(column -> Arrays.stream(columns).noneMatch(used -> used == column))
            .mapToObj(header::cell)
            .filter(name -> !name.isEmpty())
            .map(Names::quote)
            .toList();
    if (!ignored.isEmpty()) {
      String mend = columns[2] < 0 ? "With no column 'probability', the arcs of a state race." : "";
      warnings.accept(
          Finding.warningAt(
              header.line(), "these columns are ignored: " + Names.list(ignored), mend));
    }
  }

  private static State state(
      Sheet.Row row, int column, Sheet.Row header, Map<String, State> states) {
    if (row.cell(column).isEmpty()) {
      throw StudyException.at(
          row.line(),
          "the cell " + Names.quote(header.cell(column)) + " is empty",
          "Name a state. One that absorbs needs no row of its own.");
    }
    return states.computeIfAbsent(
        row.cell(column),
        name -> {
          State state = StudyFactory.eINSTANCE.createState();
          state.setName(name);
          return state;
        });
  }

  private static void warnOfLookAlikes(SemiMarkovProcess process, Findings warnings) {
    Map<String, State> byEssence = new HashMap<>();
    for (State state : process.getStates()) {
      State other = byEssence.putIfAbsent(Names.essence(state.getName()), state);
      if (other != null) {
        warnings.warning(
            state,
            "it differs from "
                + Names.describe(other)
                + " only in letter case, spacing or a full stop, and counts as another state",
            "Spell them alike if they are one.");
      }
    }
  }

  private static String fraction(String cell) {
    Matcher percent = PERCENT.matcher(cell);
    return percent.matches()
        ? new BigDecimal(percent.group(1).replace(',', '.')).movePointLeft(2).toPlainString()
        : cell;
  }

  private static String orNull(String cell) {
    return cell.isEmpty() ? null : cell;
  }
}
