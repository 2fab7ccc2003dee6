package org.sojourn.estimation.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;

/** The value that each row has in the column of {@code --by}, kept as runs of lines. */
public final class Groups {
  private static final int MOST_GROUPS = 100;

  private final Spellings names;
  private int[] firstLines = new int[16];
  private int[] numbers = new int[16];
  private int runs;

  Groups(Findings warnings) {
    names = new Spellings(warnings);
  }

  /** Rows must come in the order of their lines. */
  void enter(String name, int line) {
    int number = names.number(name, line);
    if (number >= MOST_GROUPS) {
      throw StudyException.at(
          line,
          "the column of --by has more than the limit of " + MOST_GROUPS + " different values",
          "Name a column of classes, or pick some rows with --filter.");
    }
    if (runs == 0 || numbers[runs - 1] != number) {
      if (runs == numbers.length) {
        firstLines = Arrays.copyOf(firstLines, 2 * runs);
        numbers = Arrays.copyOf(numbers, 2 * runs);
      }
      firstLines[runs] = line;
      numbers[runs++] = number;
    }
  }

  /** The values, in alphabetical order; none without {@code --by}. */
  public List<String> names() {
    return Arrays.stream(names.sorted()).mapToObj(names.names()::get).toList();
  }

  /** Tells of a row's line whether the row has that value. */
  IntPredicate rowsOf(String name) {
    int number = names.names().indexOf(name);
    return line -> {
      int found = Arrays.binarySearch(firstLines, 0, runs, line);
      return numbers[found >= 0 ? found : -found - 2] == number;
    };
  }
}
