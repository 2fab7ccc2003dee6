package org.sojourn.petri.reachability;

import org.sojourn.math.chain.Chain;
import org.sojourn.math.internal.Memory;

/**
 * The edges of a graph as it grows, row by row: the target and the transition of each. The two
 * share four bytes if they fit in them.
 */
final class Edges {
  /** The edge by which a marking was found is kept for one in so many, and searched from there. */
  private static final int SAMPLED = 16;

  private final int labelBits;
  private final IntPages arcs = new IntPages();
  private final IntPages first = new IntPages();
  private final IntPages finders = new IntPages();

  /** The transitions, two to an entry, unless they are the labels of the arcs; else null. */
  private final IntPages events;

  /** The transition of the last edge, while it waits for the second of its pair. */
  private int unpaired;

  private int found = 1;

  /** Null until the graph is complete. */
  private Chain links;

  /** For a net of so many transitions, and at most so many markings. */
  Edges(int transitions, long markings) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, transitions - 1));
    boolean fits = markings << bits <= 1L << Integer.SIZE;
    labelBits = fits ? bits : 0;
    events = fits ? null : new IntPages();
    first.add(0);
    finders.add(0);
  }

  int size() {
    return arcs.size();
  }

  /** Whether the label of each arc of the chain is its transition. */
  boolean hasLabels() {
    return events == null;
  }

  void add(int target, int event) {
    if (target == found && found++ % SAMPLED == 0) {
      finders.add(size());
    }
    if (events == null) {
      arcs.add(target << labelBits | event);
      return;
    }
    if (size() % 2 == 1) {
      events.add(event << Character.SIZE | unpaired);
    }
    unpaired = event;
    arcs.add(target);
  }

  void endRow() {
    first.add(size());
  }

  int event(int edge) {
    if (events == null) {
      return links == null ? arcs.get(edge) & (1 << labelBits) - 1 : links.label(edge);
    }
    return edge / 2 == events.size()
        ? unpaired
        : (char) (events.get(edge / 2) >>> edge % 2 * Character.SIZE);
  }

  /** The transition by which a marking other than the first was found. */
  int finder(int marking) {
    return event(firstEdgeTo(marking));
  }

  /** The marking from which it was found, which is one step nearer to the start. */
  int parent(int marking) {
    int edge = firstEdgeTo(marking);
    int low = 0;
    int high = links == null ? first.size() - 1 : links.size();
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if ((links == null ? first.get(middle) : links.first(middle)) <= edge) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private int firstEdgeTo(int marking) {
    int edge = finders.get(marking / SAMPLED);
    while ((links == null ? arcs.get(edge) >>> labelBits : links.target(edge)) != marking) {
      edge++;
    }
    return edge;
  }

  /** Ends the graph with so many rows, of which those that were never filled are empty. */
  Chain complete(int rows) {
    while (first.size() <= rows) {
      endRow();
    }
    int[] offsets = first.take();
    // The arcs are held twice for a moment. The pages of the offsets and the hash table go first.
    Memory.released(12.0 * rows);
    links = Chain.labelled(offsets, arcs.take(), labelBits);
    Memory.released(4.0 * size());
    return links;
  }
}
