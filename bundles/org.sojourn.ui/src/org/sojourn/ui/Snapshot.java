package org.sojourn.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Finding;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Subject;
import org.sojourn.model.Element;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Creation;

/** A copy of a study that the user does not edit, for work in the background. */
public final class Snapshot {
  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
  private final Map<EObject, EObject> originals = new HashMap<>();
  private final Study study;

  /** Copies the study as it is now. */
  public Snapshot(Study original) {
    study = (Study) copies.copy(original);
    copies.copyReferences();
    copies.forEach((from, to) -> originals.put(to, from));
  }

  /** The copy of the whole study. */
  public Study study() {
    return study;
  }

  /** The copy of an element. */
  @SuppressWarnings("unchecked")
  public <T extends EObject> T copyOf(T original) {
    return (T) copies.get(original);
  }

  /** The element that a copy was made from. */
  @SuppressWarnings("unchecked")
  public <T extends EObject> T originalOf(T copy) {
    return (T) originals.get(copy);
  }

  /**
   * Gives the original what has been set in the copy or added to it since. Nothing may have been
   * taken out.
   */
  public void writeBack() {
    List<EObject> all = new ArrayList<>();
    study.eAllContents().forEachRemaining(all::add);
    for (EObject copy : all) {
      if (!originals.containsKey(copy)) {
        originals.put(copy, EcoreUtil.create(copy.eClass()));
        Creation.attach(originalOf(copy.eContainer()), originalOf(copy));
      }
    }
    for (EObject copy : all) {
      for (EStructuralFeature field : copy.eClass().getEAllStructuralFeatures()) {
        Object value =
            copy.eGet(field) instanceof EObject other ? originalOf(other) : copy.eGet(field);
        if (!field.isMany() && !Objects.equals(value, originalOf(copy).eGet(field))) {
          originalOf(copy).eSet(field, value);
        }
      }
    }
  }

  /** The same finding about the original. */
  public Finding original(Finding finding) {
    return new Finding(
        finding.severity(),
        originalOf(finding.element()),
        finding.line(),
        finding.cause(),
        finding.mend());
  }

  /** The same result about the originals. */
  public Result original(Result result) {
    return new Result(
        result.title(),
        result.tables().stream()
            .map(
                table ->
                    table.map(
                        entry -> {
                          Subject subject = entry.subject();
                          List<Element> elements =
                              subject.elements().stream()
                                  .map(this::originalOf)
                                  .filter(Objects::nonNull)
                                  .toList();
                          return new Entry(
                              entry.scenario(),
                              entry.quantity(),
                              new Subject(subject.name(), subject.description(), elements),
                              entry.time(),
                              entry.value());
                        }))
            .toList(),
        result.findings().stream().map(this::original).toList());
  }
}
