package org.sojourn.ui;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.swt.widgets.Display;
import org.sojourn.core.Finding;
import org.sojourn.core.Studies;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.validation.Validation;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Run;
import org.sojourn.model.RunOption;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Refusal;
import org.sojourn.model.edit.Undoable;

/**
 * A study that is open in any EMF-based editor: its selection, its findings and its result, kept up
 * to date as it is edited. It knows only the study and its editing domain.
 */
public final class Session {
  /** A pause in editing this long, in milliseconds, starts validation and analysis. */
  private static final int PAUSE = 150;

  private final Study study;
  private final Display display = Display.getCurrent();
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final Watcher watcher = new Watcher();
  private final AtomicBoolean touched = new AtomicBoolean();
  private final AtomicBoolean altered = new AtomicBoolean();
  private final AtomicBoolean runsAltered = new AtomicBoolean();
  private final Background validation = new Background("Validating");
  private final AnalysisRun analysis;
  private final Runnable afterPause = this::check;
  private List<Element> selection = List.of();
  private Optional<Entry> sequence = Optional.empty();
  private List<Finding> findings = List.of();
  private List<Finding> fileFindings = List.of();
  private Model model;
  private Snapshot snapshot;
  private int revision;
  private boolean closed;

  private final class Watcher extends EContentAdapter {
    Session session() {
      return Session.this;
    }

    @Override
    public void notifyChanged(Notification notification) {
      super.notifyChanged(notification);
      if (!notification.isTouch()) {

        boolean ofRuns =
            notification.getNotifier() instanceof Run
                || notification.getNotifier() instanceof RunOption
                || notification.getFeature() == StudyPackage.Literals.STUDY__RUNS;
        runsAltered.compareAndSet(false, ofRuns);
        altered.compareAndSet(false, !ofRuns && !Studies.isLayout(notification));
        if (!touched.getAndSet(true)) {
          display.asyncExec(Session.this::catchUp);
        }
      }
    }
  }

  private Session(Study study) {
    this.study = study;
    model = study.getModels().stream().findFirst().orElse(null);
    analysis = new AnalysisRun(this);
    study.eAdapters().add(watcher);
    display.timerExec(0, afterPause);
  }

  /** The session of the study, which is started if there is none. */
  public static Session of(Study study) {
    return study.eAdapters().stream()
        .filter(Watcher.class::isInstance)
        .map(watcher -> ((Watcher) watcher).session())
        .findFirst()
        .orElseGet(() -> new Session(study));
  }

  /** The study. */
  public Study study() {
    return study;
  }

  /** The stack that its edits are undone on. */
  public CommandStack commands() {
    return AdapterFactoryEditingDomain.getEditingDomainFor(study).getCommandStack();
  }

  /** The model in front, unless the study has none. */
  public Optional<Model> model() {
    return Optional.ofNullable(model);
  }

  /** The selected elements. */
  public List<Element> selection() {
    return selection;
  }

  /** The findings about the study, what its result adds to them, and those about its file. */
  public List<Finding> findings() {
    Stream<Finding> added =
        analysis.result().filter(any -> !analysis.isStale()).stream()
            .flatMap(result -> result.findings().stream())
            .filter(finding -> findings.stream().noneMatch(known -> isSame(known, finding)));
    return Stream.of(findings.stream(), added, fileFindings.stream())
        .flatMap(part -> part)
        .toList();
  }

  /** The warnings from reading its file. */
  public List<Finding> fileFindings() {
    return List.copyOf(fileFindings);
  }

  /** The analysis that follows the edits. */
  public AnalysisRun analysis() {
    return analysis;
  }

  /** A count that goes up with each edit that may change a result. Layout and saved runs do not. */
  public int revision() {
    return revision;
  }

  /** Whether its editor has been closed. */
  public boolean isClosed() {
    return closed;
  }

  /** A copy of the study's present content; its layout may be older. */
  public Snapshot snapshot() {
    if (snapshot == null || altered.get() || runsAltered.get()) {
      snapshot = new Snapshot(study);
    }
    return snapshot;
  }

  /** Selects the elements, and brings their model to the front. */
  public void select(Collection<? extends Element> elements) {
    List<Element> alive =
        elements.stream()
            .filter(element -> EcoreUtil.isAncestor(study, element))
            .distinct()
            .map(Element.class::cast)
            .toList();
    Model shown =
        alive.stream()
            .flatMap(element -> Studies.enclosing(element, Model.class).stream())
            .findFirst()
            .or(() -> model().filter(study.getModels()::contains))
            .or(() -> study.getModels().stream().findFirst())
            .orElse(null);
    boolean changed = !alive.equals(selection);
    selection = alive;
    if (shown != model) {
      model = shown;
      tell(Change.SUBJECT);
      analysis.restart();
    }
    if (changed) {
      tell(Change.SELECTION);
    }
  }

  /** Selects what an entry of a result is about, or has it played if it is a firing sequence. */
  public void show(Entry entry) {
    if (entry.quantity().paint() == Quantity.Paint.SEQUENCE) {
      sequence = Optional.of(entry);
      tell(Change.SEQUENCE);
    } else {
      select(entry.subject().elements());
    }
  }

  /** The firing sequence that was last asked to be played. */
  public Optional<Entry> sequence() {
    return sequence;
  }

  /** Makes an edit that can be undone. Returns why it was refused, if it was. */
  public Optional<String> edit(String label, Runnable edit) {
    try {
      Undoable.apply(study, label, edit);
      return Optional.empty();
    } catch (Refusal refused) {
      return Optional.of(refused.getMessage());
    } finally {
      catchUp();
    }
  }

  /** Shows the warnings that came of reading the file among the findings. */
  public void noteFromFile(List<Finding> warnings) {
    fileFindings = List.copyOf(warnings);
  }

  /** Tells the listener of every change, until {@link #ignore}. */
  public void listen(Consumer<Change> listener) {
    listeners.add(listener);
  }

  /** Stops telling the listener. */
  public void ignore(Consumer<Change> listener) {
    listeners.remove(listener);
  }

  /** Stops all work on the study. */
  public void close() {
    closed = true;
    study.eAdapters().remove(watcher);
    display.timerExec(-1, afterPause);
    validation.cancel();
    analysis.cancel();
    tell(Change.SUBJECT);
    listeners.clear();
  }

  void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  /** Tells the listeners now of changes that were made other than by {@link #edit}. */
  public void catchUp() {
    if (touched.getAndSet(false) && !closed) {
      boolean content = altered.getAndSet(false);
      boolean runs = runsAltered.getAndSet(false);
      if (content || runs) {
        snapshot = null;
        validation.cancel();
        findings =
            findings.stream()
                .filter(finding -> EcoreUtil.isAncestor(study, finding.element()))
                .toList();
        display.timerExec(PAUSE, afterPause);
      }
      if (content) {
        revision++;
        analysis.outdate();
      }
      if (runs) {
        analysis.follow();
      }
      tell(Change.STUDY);
      select(selection);
    }
  }

  private void check() {
    Snapshot copy = snapshot();
    validation.start(
        progress -> Validation.of(copy.study(), progress).stream().map(copy::original).toList(),
        this::found,
        failure ->
            found(
                List.of(
                    Finding.error(study, "it cannot be validated", Background.explain(failure)))));
    analysis.refreshIfQuick();
  }

  /** One of the two may name the scenario first. */
  private static boolean isSame(Finding one, Finding other) {
    return one.element() == other.element()
        && (one.cause().endsWith(other.cause()) || other.cause().endsWith(one.cause()));
  }

  private void found(List<Finding> found) {
    findings = found;
    tell(Change.FINDINGS);
  }
}
