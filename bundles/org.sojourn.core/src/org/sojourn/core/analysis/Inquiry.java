package org.sojourn.core.analysis;

import java.util.Optional;
import org.sojourn.core.Findings;
import org.sojourn.core.io.Rows;
import org.sojourn.math.Progress;
import org.sojourn.model.Model;

/**
 * What an estimator is asked to work on.
 *
 * @param name a name for a new study
 * @param into the model to update in place, instead of making a study
 */
public record Inquiry(
    String name,
    Rows data,
    Arguments arguments,
    Optional<Model> into,
    Findings warnings,
    Progress progress) {}
