package org.sojourn.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.sojourn.core.Studies;
import org.sojourn.diagram.Diagram;
import org.sojourn.model.Model;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.figure.FigurePane;
import org.sojourn.ui.internal.views.PageKind;
import org.sojourn.ui.internal.views.StudyPages;

/** The pages of an open study, with its diagram in the built-in editor or in Sirius. */
final class StudyBody {
  private final Composite parent;
  private final Session session;
  private final History history;
  private final IEditorSite site;
  private final Consumer<String> warning;
  private Optional<Guest> guest = Optional.empty();
  private StudyPages pages;
  private PageStack models;
  private DiagramPane pane;

  /** The model that the guest draws. It has an editor for each, unlike the built-in pane. */
  private Optional<Model> guests = Optional.empty();

  /** The consumer is told in a sentence if Sirius is wanted and cannot be used. */
  StudyBody(
      Composite parent, Loaded loaded, IEditorSite site, boolean sirius, Consumer<String> warning) {
    this.parent = parent;
    this.site = site;
    this.warning = warning;
    history = loaded.history();
    session = Session.of(loaded.study());
    session.noteFromFile(loaded.warnings());
    // Before any pane, so that none is asked to show a model that is not its own.
    session.listen(
        change -> {
          if (change == Change.SUBJECT && !session.isClosed() && !forGuest().equals(guests)) {
            fillDiagram();
          }
        });
    use(sirius);
  }

  Session session() {
    return session;
  }

  StudyPages pages() {
    return pages;
  }

  DiagramPane pane() {
    return pane;
  }

  boolean usesSirius() {
    return guest.isPresent();
  }

  /** Builds the pages anew for one of the two editors. The study and its history stay. */
  void use(boolean sirius) {
    PageKind front = pages == null ? PageKind.DIAGRAM : pages.front();
    clear();
    try {
      guest = sirius ? Optional.of(Sirius.host().open(session, history, site)) : Optional.empty();
      fill();
    } catch (RuntimeException | LinkageError failure) {
      if (!sirius) {
        throw failure;
      }
      ILog.of(StudyBody.class).error("Sirius cannot open the study", failure);
      clear();
      fill();
      warning.accept(
          "Sirius cannot open this study, so the built-in editor has it. The cause is "
              + failure
              + ".");
    }
    pages.show(front);
  }

  void fillMenu(IMenuManager menu) {
    Optional<FigurePane> figure = models.page().flatMap(FigurePane::in);
    if (figure.isPresent()) {
      figure.get().fillMenu(menu);
    } else if (models.page().isPresent()) {
      menu.add(
          Widgets.when(false, Widgets.action("This kind of model has no diagram", "", () -> {})));
    } else {
      pages.show(PageKind.DIAGRAM);
      pane.actions().fillMenu(menu);
    }
  }

  void close() {
    session.close();
    clear();
  }

  private void clear() {
    if (!parent.isDisposed()) {
      Widgets.clear(parent);
    }
    guest.ifPresent(Guest::close);
    guest = Optional.empty();
  }

  private void fill() {
    pages =
        new StudyPages(
            parent,
            session,
            () -> models.page().map(Control::setFocus).orElseGet(pane.view().control()::forceFocus),
            model -> guest.map(open -> open.tables(model)).orElse(List.of()));
    models = new PageStack(pages.diagram(), session);
    fillDiagram();
  }

  private Optional<Model> forGuest() {
    return session
        .model()
        .filter(Studies::isGraph)
        .filter(model -> guest.filter(open -> open.whyNot(model).isEmpty()).isPresent());
  }

  private void fillDiagram() {
    guests = forGuest();
    Widgets.clear(models.diagram());
    pane =
        new DiagramPane(
            models.diagram(),
            session,
            holder ->
                guests
                    .map(model -> guest.orElseThrow().draw(holder, model))
                    .orElseGet(() -> new DiagramCanvas(holder)));
    parent.layout(true, true);
    session
        .model()
        .filter(model -> guests.isEmpty() && Studies.isGraph(model) && !Diagram.isTooLarge(model))
        .flatMap(model -> guest.flatMap(open -> open.whyNot(model)))
        .ifPresent(warning);
  }
}
