package org.sojourn.core;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;

/**
 * Knows which contributions come from plug-ins other than Sojourn's own, so that one that fails is
 * named and harms no other.
 */
public final class Plugins {
  private static final String MEND = "Tell its maker, or remove it.";

  /** By the package of each such contribution. */
  private static final Map<String, String> OWNERS = new ConcurrentHashMap<>();

  private static final Set<Finding> LEFT_OUT = new CopyOnWriteArraySet<>();

  private Plugins() {}

  /** The plug-in that made a contribution, unless that is Sojourn itself. */
  public static Optional<String> of(Object contribution) {
    return Optional.ofNullable(OWNERS.get(contribution.getClass().getPackageName()));
  }

  /** A warning for each contribution so far that could not be loaded. */
  public static List<Finding> leftOut() {
    return List.copyOf(LEFT_OUT);
  }

  /**
   * The error that names the plug-in in whose code an unexpected failure arose, if it arose in one.
   */
  public static Optional<Finding> blame(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(any -> !isExpected(failure))
        .flatMap(
            frame ->
                OWNERS.entrySet().stream()
                    .filter(owner -> frame.getClassName().startsWith(owner.getKey() + ".")))
        .findFirst()
        .map(
            owner ->
                Finding.error(
                    null, "the plug-in " + owner.getValue() + " failed with " + failure, MEND));
  }

  /**
   * Does work of a contribution that all else can do without. If it is a plug-in's and fails, that
   * is only a warning.
   */
  public static <T> T spare(Object contribution, Supplier<T> work, T otherwise, Findings warnings) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      if (of(contribution).isEmpty() || failure instanceof CancellationException) {
        throw failure;
      }
      warnings.warning(
          null,
          "the plug-in "
              + of(contribution).orElseThrow()
              + " failed with "
              + failure
              + ", and was passed over",
          MEND);
      return otherwise;
    }
  }

  static boolean isOwn(String plugin) {
    return plugin.startsWith("org.sojourn.");
  }

  static void admit(String plugin, Object contribution) {
    if (!isOwn(plugin)) {
      OWNERS.put(contribution.getClass().getPackageName(), plugin);
    }
  }

  /** Notes that a part of a plug-in, such as one of its classes, cannot be used. */
  public static void leaveOut(String plugin, String part, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    LEFT_OUT.add(
        Finding.warning(
            null,
            part + " of the plug-in " + plugin + " is left out, as it failed with " + cause,
            MEND));
  }

  private static boolean isExpected(Throwable failure) {
    return failure instanceof StudyException
        || failure instanceof UsageException
        || failure instanceof CancellationException;
  }
}
