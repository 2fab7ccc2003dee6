package org.sojourn.ui.tests;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Has the studies of a test open in a real Sirius. Without one, the test is skipped. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "sirius.repository",
    matches = ".+",
    disabledReason = "-Dsirius.repository names no p2 repository of Sirius")
@interface InSirius {}
