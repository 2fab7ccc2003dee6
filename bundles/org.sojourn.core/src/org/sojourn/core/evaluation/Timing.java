package org.sojourn.core.evaluation;

import java.util.Optional;
import org.sojourn.math.law.Law;

/** What is known of a time: its whole law, or its mean alone. */
public record Timing(double mean, Optional<Law> law) {}
