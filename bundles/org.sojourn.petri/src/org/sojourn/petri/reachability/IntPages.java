package org.sojourn.petri.reachability;

import java.util.Arrays;

/**
 * A list that grows by pages, as one array that doubles would copy much and need thrice the memory.
 */
final class IntPages {
  private static final int PAGE_BITS = 15;
  private static final int PAGE = 1 << PAGE_BITS;

  private int[][] pages = new int[1][];

  /** The first page starts short, as a small net may be explored for every sample. */
  private int[] last = new int[64];

  private int size;

  IntPages() {
    pages[0] = last;
  }

  int size() {
    return size;
  }

  int get(int at) {
    return pages[at >>> PAGE_BITS][at & PAGE - 1];
  }

  void add(int value) {
    int at = size & PAGE - 1;
    if (at == last.length || at == 0 && size > 0) {
      int page = size >>> PAGE_BITS;
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      last = at == 0 ? new int[PAGE] : Arrays.copyOf(last, 2 * at);
      pages[page] = last;
    }
    last[at] = value;
    size++;
  }

  /** Hands over all as one array, after which nothing can be read here. */
  int[] take() {
    int[] all = new int[size];
    for (int at = 0; at < size; at += PAGE) {
      System.arraycopy(pages[at >>> PAGE_BITS], 0, all, at, Math.min(PAGE, size - at));
    }
    pages = null;
    last = null;
    return all;
  }
}
