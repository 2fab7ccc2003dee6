package org.sojourn.petri.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.petri.reachability.FiringRule;

/**
 * Finds the reachable markings as a decision diagram, for one order of the places. A node is
 * saturated once no transition that lies wholly at its level and below can add to it. Nodes are
 * saturated from the bottom up, and each new node at once, which keeps the diagram near its final
 * size all the way.
 *
 * <p>A search that has used up its steps can go on later, as it keeps what it has worked out.
 *
 * <p>Ciardo, Lüttgen and Siminiceanu, "Saturation: an efficient iteration strategy for symbolic
 * state-space generation", Tools and Algorithms for the Construction and Analysis of Systems, 2001.
 */
final class Saturation {
  /** A transition, with the first stage of its firing if that is the same in all markings. */
  private record Firing(Concession transition, Stages.Stage first) {}

  /** A node that a trial has reached. */
  private record Visit(int node, Concession.Trial trial) {}

  private final Effort effort;
  private final int[] order;
  private final int[] initial;
  private final List<Concession> transitions;
  private final Forest forest;
  private final Stages stages;
  private final PairTable images;

  /** For each level, the firings that start there. */
  private final List<List<Firing>> firings = new ArrayList<>();

  private int root = Forest.END;
  private int done;

  /** The branches of the next level, which are kept if its saturation is broken off. */
  private Branches next;

  /** Takes the places from the bottom level up. */
  Saturation(FiringRule rules, int[] order, Effort effort) {
    this.effort = effort;
    this.order = order;
    initial = rules.initial();
    int[] levelOf = new int[order.length];
    IntStream.range(0, order.length).forEach(i -> levelOf[order[i]] = i + 1);
    transitions = rules.events().map(event -> new Concession(rules, event, levelOf)).toList();
    forest = new Forest(effort);
    images = new PairTable(effort);
    stages = new Stages(transitions, order.length, effort);
    IntStream.rangeClosed(0, order.length).forEach(level -> firings.add(new ArrayList<>()));
    for (Concession transition : transitions) {
      Stages.Stage first = stages.firing(transition, List.of());
      firings.get(first.level).add(new Firing(transition, first));
    }
  }

  Effort effort() {
    return effort;
  }

  /** How many levels have been saturated. */
  int levelsDone() {
    return done;
  }

  /** Goes on to the end, or throws {@link Effort.Spent}. */
  Census finish() {
    for (; done < order.length; done++) {
      if (next == null) {
        next = new Branches();
        next.set(checked(initial[order[done]]), root);
      }
      root = saturated(next, done + 1);
      next = null;
    }
    return new Census(forest, root, order, stages, transitions, effort);
  }

  private static int checked(int tokens) {
    if (tokens > Stages.MOST_TOKENS) {
      throw new Effort.Spent(true);
    }
    return tokens;
  }

  /** The children must be saturated. */
  private int saturated(Branches branches, int level) {
    List<Firing> own = firings.get(level);
    BitSet waiting = new BitSet();
    for (int branch = 0; branch < branches.size() && !own.isEmpty(); branch++) {
      waiting.set(branches.tokens(branch));
    }
    // Sweeps go up and down in turn, so that they follow a place that fills or empties.
    for (boolean up = true; !waiting.isEmpty(); up = !up) {
      int tokens = up ? waiting.nextSetBit(0) : waiting.length() - 1;
      for (;
          tokens >= 0;
          tokens = up ? waiting.nextSetBit(tokens) : waiting.previousSetBit(tokens)) {
        waiting.clear(tokens);
        effort.step(own.size());
        for (Firing firing : own) {
          fire(firing, branches, tokens, waiting);
        }
      }
    }
    return forest.node(branches);
  }

  private void fire(Firing firing, Branches branches, int tokens, BitSet changed) {
    if (firing.transition.isLocal()) {
      add(firing.first.on(tokens), branches.at(tokens), firing.first.level, branches, changed);
    } else {
      Set<List<Integer>> found = new LinkedHashSet<>();
      collect(
          firing.transition.start(),
          tokens,
          branches.at(tokens),
          firing.first.level,
          new HashSet<>(),
          found);
      for (List<Integer> assumed : found) {
        add(
            stages.firing(firing.transition, assumed).on(tokens),
            branches.at(tokens),
            firing.first.level,
            branches,
            changed);
      }
    }
  }

  /** Finds the tokens that a transition's places have where it has concession, along one branch. */
  private void collect(
      Concession.Trial before,
      int tokens,
      int child,
      int level,
      Set<Visit> seen,
      Set<List<Integer>> found) {
    effort.step(5);
    Concession.Trial trial = before.level() == level ? before.after(tokens) : before;
    if (trial != null && trial.level() == 0) {
      found.add(trial.tokens());
    } else if (trial != null && seen.add(new Visit(child, trial))) {
      for (int branch = 0; branch < forest.size(child); branch++) {
        collect(
            trial,
            forest.tokens(child, branch),
            forest.child(child, branch),
            level - 1,
            seen,
            found);
      }
    }
  }

  /** Adds the image of a child to the branches of a level, and notes any branch that grows. */
  private void add(Stages.Move move, int child, int level, Branches branches, BitSet changed) {
    int image = move.next() == null ? Forest.EMPTY : image(move.next(), child, level - 1);
    if (image != Forest.EMPTY) {
      int old = branches.at(checked(move.tokens()));
      int grown = forest.union(old, image);
      if (grown != old) {
        branches.set(move.tokens(), grown);
        if (changed != null) {
          changed.set(move.tokens());
        }
      }
    }
  }

  /** The saturated set of what the rest of a firing makes of a saturated node. */
  private int image(Stages.Stage stage, int node, int level) {
    if (stage.level == 0) {
      return node;
    }
    int known = images.get(stage.number, node);
    if (known == PairTable.ABSENT) {
      effort.step(forest.size(node));
      Branches branches = new Branches();
      for (int branch = 0; branch < forest.size(node); branch++) {
        int tokens = forest.tokens(node, branch);
        add(
            stage.level == level ? stage.on(tokens) : new Stages.Move(tokens, stage),
            forest.child(node, branch),
            level,
            branches,
            null);
      }
      known = saturated(branches, level);
      images.put(stage.number, node, known);
    }
    return known;
  }
}
