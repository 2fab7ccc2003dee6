package org.sojourn.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;

/** Collects findings without repeats, so that one pass can report every fault. */
public final class Findings implements Consumer<Finding> {
  private final Set<Finding> found = new LinkedHashSet<>();

  @Override
  public void accept(Finding finding) {
    found.add(finding);
  }

  /** Adds an error. */
  public void error(EObject element, String cause, String mend) {
    accept(Finding.error(element, cause, mend));
  }

  /** Adds a warning. */
  public void warning(EObject element, String cause, String mend) {
    accept(Finding.warning(element, cause, mend));
  }

  /**
   * Runs a step and keeps what it throws, be it a finding or the failure of a plug-in. Returns
   * whether it went through.
   */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (StudyException failure) {
      found.addAll(failure.findings());
      return false;
    } catch (RuntimeException | LinkageError | AssertionError failure) {
      Optional<Finding> blamed = Plugins.blame(failure);
      if (blamed.isEmpty()) {
        throw failure;
      }
      found.add(blamed.get());
      return false;
    }
  }

  /** Throws all the findings if any is an error. */
  public void throwIfAnyError() {
    if (found.stream().anyMatch(Finding::isError)) {
      throw new StudyException(found);
    }
  }

  /** The findings in the order in which they came. */
  public List<Finding> list() {
    return List.copyOf(found);
  }
}
