package org.sojourn.petri.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The firing rule as an automaton that reads a marking from the top level down, and is built only
 * as far as it is used. It follows one transition and all that outrank it, and passes a marking in
 * which the first has concession and none of the others has.
 */
final class Stages {
  /** A place that gets more tokens is taken to have no bound. */
  static final int MOST_TOKENS = 100_000;

  private static final int BYTES_OF_STAGE = 320;
  private static final int BYTES_OF_TRIAL = 80;

  /**
   * All that matters of the levels above.
   *
   * @param own the trial of the transition; null if there is none, or it has been passed
   * @param assumed for a transition that is not local, the tokens that its places must have
   * @param rank transitions of a higher one must lack concession
   * @param rivals the trials of those that have begun, and are still open
   */
  private record Key(
      int level,
      Concession.Trial own,
      List<Integer> assumed,
      long rank,
      List<Concession.Trial> rivals) {}

  /** What a stage does with some tokens: the tokens that it leaves, and the next stage. */
  record Move(int tokens, Stage next) {}

  private static final Move REFUSED = new Move(0, null);

  /** A state of the automaton. The levels between two stages are left as they are. */
  final class Stage {
    /** The level that it reads; 0 once the marking has passed. */
    final int level;

    final int number = stages.size() + 1;
    private final Key key;
    private Move[] moves = new Move[2];

    private Stage(Key key) {
      this.key = key;
      level = key.level;
    }

    /** Its next stage is null if the marking is refused. */
    Move on(int tokens) {
      if (tokens >= moves.length) {
        effort.take(8L * tokens);
        moves = Arrays.copyOf(moves, 2 * tokens);
      }
      if (moves[tokens] == null) {
        moves[tokens] = move(key, tokens);
      }
      return moves[tokens];
    }
  }

  private final Effort effort;
  private final Map<Key, Stage> stages = new HashMap<>();

  /** For each level, the transitions whose first place is there. */
  private final List<List<Concession>> starting = new ArrayList<>();

  /** For each rank, the levels at which a transition of a higher one starts. */
  private final Map<Long, BitSet> rivalLevels = new HashMap<>();

  Stages(List<Concession> transitions, int levels, Effort effort) {
    this.effort = effort;
    IntStream.rangeClosed(0, levels).forEach(level -> starting.add(new ArrayList<>()));
    transitions.forEach(each -> starting.get(each.start().level()).add(each));
  }

  /** The first stage of a transition's firing. */
  Stage firing(Concession transition, List<Integer> assumed) {
    return stage(
        starting.size(), transition.start(), assumed, transition.event().rank(), List.of());
  }

  /** The first stage of the test that no transition above the rank has concession. */
  Stage noneAbove(long rank) {
    return stage(starting.size(), null, List.of(), rank, List.of());
  }

  private Stage stage(
      int above,
      Concession.Trial own,
      List<Integer> assumed,
      long rank,
      List<Concession.Trial> rivals) {
    int level =
        Math.max(
            own == null ? 0 : own.level(),
            rivalLevels.computeIfAbsent(rank, this::levelsAbove).previousSetBit(above - 1));
    for (Concession.Trial rival : rivals) {
      level = Math.max(level, rival.level());
    }
    Key key = new Key(level, own, own == null ? List.of() : assumed, rank, rivals);
    if (!stages.containsKey(key)) {
      effort.take(BYTES_OF_STAGE + (long) BYTES_OF_TRIAL * rivals.size());
      stages.put(key, new Stage(key));
    }
    return stages.get(key);
  }

  private BitSet levelsAbove(long rank) {
    return IntStream.range(0, starting.size())
        .filter(level -> starting.get(level).stream().anyMatch(each -> each.event().rank() > rank))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private Move move(Key key, int tokens) {
    effort.step(20 + 5 * (key.rivals.size() + starting.get(key.level).size()));
    Concession.Trial own = key.own;
    long left = tokens;
    if (own != null && own.level() == key.level) {
      own =
          key.assumed.isEmpty() || key.assumed.get(own.seen()) == tokens ? own.after(tokens) : null;
      if (own == null) {
        return REFUSED;
      }
      left =
          own.owner().isLocal() || !key.assumed.isEmpty()
              ? own.owner().after(key.own, tokens, key.assumed)
              : tokens;
      own = own.level() == 0 ? null : own;
    }
    List<Concession.Trial> open = rivalsAfter(key, tokens);
    if (open.stream().anyMatch(rival -> rival.level() == 0)) {
      return REFUSED;
    }
    return new Move(
        (int) Math.min(left, MOST_TOKENS + 1), stage(key.level, own, key.assumed, key.rank, open));
  }

  private List<Concession.Trial> rivalsAfter(Key key, int tokens) {
    return Stream.concat(
            key.rivals.stream(),
            starting.get(key.level).stream()
                .filter(each -> each.event().rank() > key.rank)
                .map(Concession::start))
        .map(rival -> rival.level() == key.level ? rival.after(tokens) : rival)
        .filter(Objects::nonNull)
        .toList();
  }
}
