package org.sojourn.tests.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.processOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Study;

/** Generators and transition matrices. A ¶ here ends a line. */
class MatrixTest {
  private static Study matrix(String text) {
    return read(text.replace('¶', '\n'));
  }

  private static double shareOfFirst(Study study) {
    return ask(
        study,
        "probability(" + FormulaText.spell(processOf(study).getStates().get(0).getName()) + ")");
  }

  /** Two states that are left at the rates 0.1 and 0.4 share the time as 4 to 1. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        ",up,down¶up,-0.1,0.1¶down,0.4,-0.4",
        "Q,down,up¶up,0.1,−0.1¶down,−4×10⁻¹,4E-01",
        "\"\",\"V1\",\"V2\"¶\"1\",-0.1,0.1¶\"2\",0.4,-0.4",
        "\"\",\"at.sea\",\"in.port\"¶\"at sea\",-0.1,0.1¶\"in port\",0.4,-0.4",
        "\"\",\"up\",\"down\"¶\"1\",-0.1,0.1¶\"2\",0.4,-0.4",
        "\"up\" \"down\"¶\"up\" -0.1 0.1¶\"down\" 0.4 -0.4",
        "up,down¶up,-0.1,0.1¶down,0.4,-0.4",
        "     [,1] [,2]¶[1,] -0.1  0.1¶[2,]  0.4 -0.4",
        "       up down¶up   -0.1  0.1¶down  0.4 -0.4",
        "        at sea  in port¶at sea    -0.1  0.1¶in port    0.4  -0.4",
        "-0.1,0.1¶0.4,-0.4",
        "Q =¶¶   -0.1000    0.1000¶    0.4000   -0.4000",
        "Q = [-0.1 0.1; 0.4 -0.4];",
        "Q = [¶ -0.1, 0.1;¶ 0.4, -0.4¶];",
        "np.array([[-0.1, 0.1],¶  [0.4, -0.4]])",
        "[[-0.1  0.1]¶ [ 0.4 -0.4]]",
        "Q = \\begin{pmatrix}¶-0.1 & \\frac{1}{10} \\\\¶0.4 & -0.4¶\\end{pmatrix}",
        "| | up | down |¶|---|---|---|¶| up | -0.1 | 0.1 |¶| down | 0.4 | -0.4 |",
        "up,down¶-0.1,0.1¶0.4,-0.4",
        "0,1¶-0.1,0.1¶0.4,-0.4",
        ",0,1¶0,-0.1,0.1¶1,0.4,-0.4",
        "up,-0.1,0.1¶down,0.4,-0.4",
        "Row,Var1,Var2¶up,-0.1,0.1¶down,0.4,-0.4",
        "rates,up,down¶up,-,0.1¶down,0.4,-",
        ",up,down¶up,-0.1,0.4¶down,0.1,-0.4",
        "Pump;;;¶;;To;¶;;up;down¶From;up;0,9;0,1¶From;down;0,4;0,6¶¶Source: the yard",
        ",up,down,Total¶up,90%,10%,100%¶down,40%,60%,100%¶Total,130%,70%,200%",
        "From/To,To up,To down¶From up,90,10¶From down,40,60",
        "counts,up,down¶up,18,2¶down,2,3",
        ",up,down¶up,9/10,1/10¶down,2/5,3/5",
        "0.9,0.4¶0.1,0.6",
        ",up,down,Mean time (h)¶up,,1,10¶down,1,,2.5",
        ",up,delay¶up,0,1¶delay,1,0¶holding time,10,2.5",
        ",up,down,law¶up,0,1,\"U(5, 15)\"¶down,1,0,Exp(λ=0.4)",
        "Year,2019¶Ship,Aurora¶Yard,north¶By,hand¶Class,A¶,up,down¶up,(0.1),0.1¶down,０．４,0.4-",
        "```¶,up,down,time¶,%,%,h¶up,0,100,10¶down,100,0,2.5¶```",
        "From,To,,Mean time¶,up,down¶up,0,1,10¶down,1,0,2.5",
        "State,I,J,time¶I,0,1,10¶J,1,0,2.5",
        "from,to,rate¶up,up,-0.1¶up,down,0.1¶down,up,0.4¶down,down,-0.4",
        "up,down,time¶0,1,10¶1,0,2.5"
      })
  void everyLayoutGivesTheSameProcess(String text) {
    Study study = matrix(text);
    assertEquals(2, processOf(study).getStates().size());
    assertClose(0.8, shareOfFirst(study), 1e-12);
  }

  /** The mean holding time is one over the sum of the rates. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Q (1/h),a,b¶a,-4,4¶b,1,-1|0.25|hour",
        ",a,b¶,1/d,1/d¶a,-4,4¶b,1,-1|0.25|day",
        ",a,b,time¶,,,min¶a,0,1,4¶b,1,0,1|4|minute",
        "Rates per year¶,a,b¶a,-4,4¶b,1,-1|0.25|year",
        "rates (1e-6/h),a,b¶a,-4,4¶b,1,-1|250000|hour"
      })
  void theCornerOrATitleGivesTheUnit(String text, double mean, String unit) {
    Study study = matrix(text);
    assertClose(mean, ask(study, "mean_holding_time(a)"), 1e-12);
    assertEquals(unit, study.getTimeUnit().getLiteral());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ",a,b¶a,0.5,0.5¶b,0.2,0.5|the row 'b' adds up to 0.7, not 1",
        ",a,b¶a,0.500,0.490¶b,0.2,0.8|the row 'a' adds up to 0.99",
        ",a,b,c¶a,0.3,0.3,0.3¶b,1,0,0¶c,1,0,0|the row 'a' adds up to 0.9",
        ",a,b¶a,-3,2¶b,1,-1|the row 'a' adds up to -1, not 0",
        ",a,b¶a,0,2¶b,3,0|write 'rates' or 'counts'",
        "counts;a;b¶a;1,000;2¶b;3;4|adds up to",
        ",a,b¶a,-λ,0.1¶b,1,-1|from 'a' to 'a' holds '-λ'",
        ",a,b¶a,1.5,-0.5¶b,1,0|which is negative",
        ",a,b,cc¶a,0,0.5,0.5¶b,1,0,0¶c,1,0,0|the row 'c' has no column, and the column 'cc' has no row",
        ",a,b¶a,0,1¶b,1,0¶a,0,1|a second row for 'a'",
        ",a,b,time¶a,-1,1,5¶b,1,-1,5|fix how long each state lasts",
        ",a,b,wait¶a,0,1,5¶b,1,0,7|may hold the times",
        ",a,b¶a,0,1¶b,1,0¶¶state,mean time¶a,5¶b,7|may be the times of its states",
        "Q =¶  1.0e-03 *¶ -0.1 0.1¶ 0.4 -0.4|may give a factor",
        "Rates ×10⁻³¶,a,b¶a,-1,1¶b,1,-1|may give a factor",
        "Q × 1000,a,b¶a,-1,1¶b,1,-1|may give a factor",
        ",a,b,,state,time¶a,0,1,,b,5¶b,1,0,,a,7|the row 'a' has the time of 'b'",
        "0.5,0.5,0¶0.1,0.2,0.7|not the same states"
      })
  void aDoubtfulMatrixIsRefused(String text, String message) {
    assertRefused(() -> matrix(text), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q = [-1 1; 2 -2] / 24;", "Q = 1e-3 * [-1 1; 2 -2]", "Q = [-1 1; 2 -2]'"})
  void arithmeticAroundBracketsIsNotDropped(String text) {
    assertThrows(StudyException.class, () -> matrix(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ",a,b¶a,0.5,0.5¶b,1,0|each step takes 1",
        ",a,b¶a,0.9,0.4¶b,0.1,0.6|transposed",
        ",a,b¶a,0.5,0.5¶b,0,0|no arcs out of 'b'",
        ",a,b,end¶a,0.5,0.4,0.1¶b,0.5,0,0.5|no arcs out of 'end'",
        ",a,b¶start,1,0¶a,0,1¶b,1,0|no arc leads to that state",
        ",a,b,end,time¶a,0,0,1,5¶b,1,0,0,5|no arcs out of 'end'",
        ",a,b,c¶a,-0.67,0.33,0.33¶b,1,-1,0¶c,0,0,0|the diagonal was worked out",
        ",a,b,time,colour¶a,0,1,2,red¶b,1,0,3,blue|'colour' is not used",
        ",a,b¶a,-1,1¶b,1,-1¶¶limit,0.5,0.5|under the matrix"
      })
  void whatIsAssumedOrLeftOutIsNamed(String text, String message) {
    Findings warnings = new Findings();
    StudyFiles.read(source(text.replace('¶', '\n')), warnings);
    assertSays(
        warnings.list().stream().map(Finding::message).collect(Collectors.joining("\n")), message);
  }

  @Property(tries = 40, seed = "20")
  void aPrintedMatrixIsScaledAndGoesByItsNames(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int size, @ForAll boolean european) {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    double[][] exact = new double[size][];
    StringBuilder text = new StringBuilder();
    order.forEach(j -> text.append(";s" + j));
    for (int i = 0; i < size; i++) {
      double[] weights = random.doubles(size, 0.1, 1).toArray();
      double sum = Arrays.stream(weights).sum();
      exact[i] = Arrays.stream(weights).map(weight -> weight / sum).toArray();
      text.append("\ns" + i);
      for (int j : order) {
        text.append(String.format(european ? Locale.GERMAN : Locale.ROOT, ";%.3f", exact[i][j]));
      }
    }
    double[] sums = new double[size];
    for (ProcessArc arc : processOf(read(text.toString())).getArcs()) {
      int from = Integer.parseInt(arc.getSource().getName().substring(1));
      int to = Integer.parseInt(arc.getTarget().getName().substring(1));
      double probability = Formula.parse(arc.getProbability()).evaluate(null);
      assertEquals(exact[from][to], probability, 0.0005 * (size + 1));
      sums[from] += probability;
    }
    for (double sum : sums) {
      assertEquals(1, sum, 1e-13);
    }
  }

  @Test
  void aMatrixMayHaveMoreRowsThanAFileIsJudgedBy() {
    int size = 250;
    String ring =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    IntStream.range(0, size)
                        .mapToObj(j -> j == (i + 1) % size ? "1" : "0")
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
    assertClose(1.0 / size, shareOfFirst(read(ring)), 1e-12);
  }

  @Test
  void aTablePastTheLimitOfCellsIsRefused() {
    assertRefused(
        () -> read("from,to,rate\n" + ("a,b,1" + ",".repeat(9999) + "x\n").repeat(501)),
        "limit of 5000000 cells");
  }
}
