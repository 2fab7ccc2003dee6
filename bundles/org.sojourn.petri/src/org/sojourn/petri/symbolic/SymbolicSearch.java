package org.sojourn.petri.symbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.math.Progress;
import org.sojourn.petri.reachability.FiringRule;

/**
 * Counts a net's markings by {@link Saturation}. The order of the places decides whether that takes
 * a moment or for ever, and no rule tells the best. So several orders take turns, with more steps
 * in each round, and those that have come least far drop out.
 */
public final class SymbolicSearch {
  /** The steps of a first try, which take a second or two. */
  public static final long BRIEF = 30_000_000;

  /** The steps after which a search gives up, which take a minute or two. */
  public static final long THOROUGH = 1_500_000_000;

  private static final int MOST_PLACES = 50_000;
  private static final long FIRST_TURN = 100_000;
  private static final long LAST_EQUAL_TURN = 1_600_000;
  private static final long STACK_BYTES = 256L << 20;

  /** A table that grows is held twice for a moment. */
  private static final double SHARE_OF_HEAP = 0.4;

  private final FiringRule rules;
  private final Progress progress;
  private List<Saturation> rivals;
  private long turn = FIRST_TURN;
  private long spent;

  public SymbolicSearch(FiringRule rules, Progress progress) {
    this.rules = rules;
    this.progress = progress;
  }

  /**
   * Goes on until about so many steps have been spent in all. It gives nothing if they are too few,
   * if a place gets too many tokens, or if a formula fails.
   */
  public Optional<Census> upTo(long steps) {
    if (rules.places() == 0 || rules.places() > MOST_PLACES) {
      return Optional.empty();
    }
    // The recursion is as deep as the net has places.
    CompletableFuture<Optional<Census>> outcome =
        CompletableFuture.supplyAsync(
            () -> search(steps), work -> new Thread(null, work, "Saturation", STACK_BYTES).start());
    try {
      return outcome.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure.getCause();
    }
  }

  private Optional<Census> search(long steps) {
    if (rivals == null) {
      rivals =
          new ArrayList<>(
              PlaceOrders.of(rules, progress).stream()
                  .map(order -> new Saturation(rules, order, new Effort(progress)))
                  .toList());
    }
    while (spent < steps && !rivals.isEmpty()) {
      for (Iterator<Saturation> all = rivals.iterator(); all.hasNext(); ) {
        Saturation search = all.next();
        long others =
            rivals.stream()
                .filter(other -> other != search)
                .mapToLong(other -> other.effort().bytes())
                .sum();
        search.effort().allowSteps(turn);
        search
            .effort()
            .allowBytes((long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) - others);
        try {
          Census census = search.finish();
          rivals.clear();
          return Optional.of(census);
        } catch (Effort.Spent used) {
          spent += turn;
          if (used.isFinal) {
            all.remove();
          }
        } catch (StudyException | FormulaException fault) {
          // The marking may be one that the firing rule would never have asked about.
          all.remove();
        }
      }
      if (turn >= LAST_EQUAL_TURN) {
        rivals.sort(Comparator.comparingInt(search -> -search.levelsDone()));
        rivals
            .subList(Math.min(rivals.size(), Math.max(2, rivals.size() * 2 / 3)), rivals.size())
            .clear();
      }
      turn *= 2;
    }
    return Optional.empty();
  }
}
