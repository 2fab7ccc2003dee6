package org.sojourn.ui;

/** What has changed in a session. */
public enum Change {
  /** Another study, or another of its models, is in front. */
  SUBJECT,
  /** The selected elements. */
  SELECTION,
  /** The content or the layout of the study. */
  STUDY,
  /** What validation found. */
  FINDINGS,
  /** The result of the analysis, or whether it is running or out of date. */
  RESULT,
  /** A firing sequence is to be played. */
  SEQUENCE
}
