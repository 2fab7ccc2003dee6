package org.sojourn.semimarkov.internal;

import java.util.BitSet;
import org.sojourn.core.dynamics.Condition;

/** A condition on a process: the numbers of the states that meet it. */
record StateCondition(BitSet states) implements Condition {}
