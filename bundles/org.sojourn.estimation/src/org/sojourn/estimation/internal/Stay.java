package org.sojourn.estimation.internal;

import java.util.Optional;

/**
 * One visit to a state.
 *
 * @param next the state that followed, or nothing if the log ends first and the stay is censored
 */
record Stay(String state, double duration, Optional<String> next) {}
