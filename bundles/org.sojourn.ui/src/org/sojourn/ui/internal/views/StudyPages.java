package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.sojourn.model.Model;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.look.Theme;

/** The pages of a study's editor, of which one has the whole area, with the strip under them. */
public final class StudyPages {
  private final Session session;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final ToolBar tabs;
  private final Map<PageKind, Composite> holders = new EnumMap<>(PageKind.class);
  private final Map<PageKind, StudyPage> pages = new EnumMap<>(PageKind.class);
  private final BooleanSupplier diagramFocus;
  private final Function<Optional<Model>, List<GuestTable>> guestTables;
  private PageKind front = PageKind.DIAGRAM;

  /**
   * Fills the parent, and shows the first page.
   *
   * @param diagramFocus gives the keys to that page
   * @param guestTables the tables that the editor adds for the model in front
   */
  public StudyPages(
      Composite parent,
      Session session,
      BooleanSupplier diagramFocus,
      Function<Optional<Model>, List<GuestTable>> guestTables) {
    this.guestTables = guestTables;
    this.diagramFocus = diagramFocus;
    this.session = session;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(parent);
    stack = new Composite(parent, SWT.NONE);
    stack.setLayout(layout);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(stack);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(10, 1)
        .applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    tabs = Theme.unstyled(new ToolBar(parent, SWT.FLAT | SWT.RIGHT));
    for (PageKind kind : PageKind.values()) {
      ToolItem tab = new ToolItem(tabs, SWT.CHECK);
      tab.setText("  " + kind.title() + "  ");
      tab.setToolTipText(kind.title() + " (Ctrl+" + (kind.ordinal() + 1) + ")");
      tab.addListener(SWT.Selection, event -> turnTo(kind));
    }
    new Strip(parent, session, this::turnTo);
    // A page that is hidden catches up when it is shown, so it does not slow an edit.
    Consumer<Change> listener =
        change -> {
          if (!session.isClosed() && !stack.isDisposed()) {
            pages.get(front).update(change);
          }
          if (change == Change.SEQUENCE) {
            turnTo(PageKind.DIAGRAM);
          }
        };
    show(front);
    session.listen(listener);
    stack.addListener(SWT.Dispose, event -> session.ignore(listener));
  }

  /** The pages of the window's active editor, if that is ours. */
  public static Optional<StudyPages> inFront(IWorkbenchWindow window) {
    return Optional.ofNullable(window.getActivePage())
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> editor.getAdapter(StudyPages.class));
  }

  /** Shows the page in our editor, or as a view beside any other. */
  public static void turnTo(IWorkbenchWindow window, PageKind kind) {
    Optional<StudyPages> own = inFront(window);
    if (own.isPresent() || kind == PageKind.DIAGRAM) {
      window.getActivePage().activate(window.getActivePage().getActiveEditor());
      own.ifPresent(pages -> pages.turnTo(kind));
    } else {
      SessionView.open(window, kind.id());
    }
  }

  /** Where the editor puts its diagram. */
  public Composite diagram() {
    return holders.get(PageKind.DIAGRAM);
  }

  public PageKind front() {
    return front;
  }

  public Session session() {
    return session;
  }

  /** Shows the page, and gives it the keys. A refused text keeps its page in front. */
  public void turnTo(PageKind kind) {
    boolean stuck = front == PageKind.TABLES && Typing.commitAll(session).isPresent();
    show(stuck ? front : kind);
    setFocus();
  }

  public void setFocus() {
    if (!(front == PageKind.DIAGRAM ? diagramFocus.getAsBoolean() : pages.get(front).setFocus())) {
      holders.get(front).setFocus();
    }
  }

  /** Shows the page, and leaves the keys where they are. */
  public void show(PageKind kind) {
    if (pages.containsKey(kind)) {
      pages.get(kind).update(Change.SUBJECT);
    } else {
      Composite holder = new Composite(stack, SWT.NONE);
      holder.setLayout(new FillLayout());
      holder.setSize(stack.getSize());
      holders.put(kind, holder);
      pages.put(kind, kind.create(holder, session, guestTables));
    }
    front = kind;
    layout.topControl = holders.get(kind);
    stack.layout(true, true);
    Arrays.stream(PageKind.values())
        .forEach(each -> tabs.getItem(each.ordinal()).setSelection(each == kind));
  }
}
