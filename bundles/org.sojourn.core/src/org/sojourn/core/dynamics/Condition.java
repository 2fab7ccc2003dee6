package org.sojourn.core.dynamics;

/** A set of situations of a model. Only the {@link Motion} that made it can read it. */
public interface Condition {}
