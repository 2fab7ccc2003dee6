package org.sojourn.ui.internal.app;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.sojourn.core.ModelKind;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.model.StudyPackage;
import org.sojourn.ui.ElementMenu;
import org.sojourn.ui.Focus;
import org.sojourn.ui.Session;
import org.sojourn.ui.StudyInput;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.form.OptionField;
import org.sojourn.ui.internal.help.Topics;
import org.sojourn.ui.internal.install.SiriusDialog;
import org.sojourn.ui.internal.views.PageKind;
import org.sojourn.ui.internal.views.ProblemsView;
import org.sojourn.ui.internal.views.SessionView;
import org.sojourn.ui.internal.views.StudyPages;
import org.sojourn.ui.internal.wizard.DataDialog;
import org.sojourn.ui.internal.wizard.LogWizard;

/** The menu bar. An editor that is a menu listener fills the menu "Diagram". */
final class Menus extends ActionBarAdvisor {
  /** Where other plug-ins add to the menu File. */
  private static final String ADDITIONS = "sojourn";

  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(fileMenu());
    bar.add(editMenu());
    bar.add(diagramMenu());
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    Action run =
        command(
            "org.sojourn.ui.run",
            Widgets.action(
                "&Run the analysis",
                "results",
                () ->
                    session()
                        .ifPresent(
                            session -> {
                              Typing.commitAll(session);
                              Typing.commitAll(OptionField.class);
                              session.analysis().run();
                            })));
    bar.add(
        Widgets.menu(
            "&Study",
            menu -> {
              menu.add(run);
              menu.add(new Separator());
              session()
                  .ifPresent(session -> ElementMenu.addCreations(menu, session, session.study()));
            }));
    bar.add(windowMenu());
    MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    help.add(
        command(
            "org.sojourn.ui.help",
            Widgets.action("&Help on what is selected", "", () -> Help.onSelection(window))));
    help.add(Widgets.action("The &manual", "", () -> Help.open(window, Topics.CONTENTS)));
    help.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    help.add(
        Widgets.action(
            "Install or &remove Sirius…",
            "install",
            () -> new SiriusDialog(window.getShell()).open()));
    help.add(new Separator());
    help.add(standard(ActionFactory.ABOUT));
    bar.add(help);
  }

  private MenuManager windowMenu() {
    MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    MenuManager beside = new MenuManager("Open &beside the diagram");
    for (PageKind kind : PageKind.values()) {
      menu.add(
          command(
              kind.id(),
              Widgets.action("&" + kind.title(), "", () -> StudyPages.turnTo(window, kind))));
      if (kind != PageKind.DIAGRAM) {
        beside.add(
            Widgets.action("&" + kind.title(), "", () -> SessionView.open(window, kind.id())));
      }
    }
    menu.add(beside);
    menu.add(new Separator());
    for (String id : List.of(Perspective.OUTLINE, Perspective.PROPERTIES, ProblemsView.ID)) {
      menu.add(
          command(
              id,
              Widgets.action(
                  window.getWorkbench().getViewRegistry().find(id).getLabel(),
                  "",
                  () -> SessionView.open(window, id))));
    }
    menu.add(new Separator());
    menu.add(
        Widgets.action("Reset the &layout", "", () -> window.getActivePage().resetPerspective()));
    menu.add(
        Widgets.action("&Preferences…", "", () -> new PreferencesDialog(window.getShell()).open()));
    return menu;
  }

  private MenuManager fileMenu() {
    MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    menu.add(
        command(
            "org.sojourn.ui.newProcess",
            Widgets.action(
                "New &process",
                "process",
                () -> Opening.fresh(window, StudyPackage.Literals.SEMI_MARKOV_PROCESS))));
    menu.add(
        command(
            "org.sojourn.ui.newNet",
            Widgets.action(
                "New &net", "net", () -> Opening.fresh(window, StudyPackage.Literals.PETRI_NET))));
    addOtherKinds(menu, window);
    menu.add(
        command(
            "org.sojourn.ui.pasteTable",
            Widgets.action(
                "New process from a copied &table", "paste", () -> Arrivals.paste(window))));
    menu.add(
        command(
            "org.sojourn.ui.open", Widgets.action("&Open…", "open", () -> Opening.ask(window))));
    menu.add(
        Widgets.menu(
            "&Recent",
            files ->
                Opening.recent()
                    .forEach(
                        file ->
                            files.add(
                                Widgets.action(
                                    Widgets.literal(file.toString()) + "\t",
                                    "",
                                    () -> Opening.file(window, file))))));
    menu.add(
        Widgets.menu(
            "&Examples",
            examples ->
                Opening.examples()
                    .forEach(
                        study ->
                            examples.add(
                                Widgets.action(
                                    Names.of(study),
                                    "",
                                    () -> StudyInput.untitled(study).open(window))))));
    menu.add(Widgets.action("Estimate from a &log…", "tables", () -> LogWizard.ask(window)));
    DataAnalysis.EXTENSIONS
        .all()
        .forEach(
            analysis ->
                menu.add(
                    Widgets.action(
                        Widgets.literal(analysis.title()) + "…",
                        "results",
                        () -> DataDialog.ask(window.getShell(), analysis))));
    menu.add(new GroupMarker(ADDITIONS));
    menu.add(new Separator());
    Stream.of(ActionFactory.CLOSE, ActionFactory.SAVE, ActionFactory.SAVE_AS)
        .map(this::standard)
        .forEach(menu::add);

    menu.add(new Separator());
    menu.add(standard(ActionFactory.QUIT));
    return menu;
  }

  private static void addOtherKinds(IMenuManager menu, IWorkbenchWindow window) {
    ModelKind.EXTENSIONS.all().stream()
        .map(ModelKind::type)
        .filter(type -> type.getEPackage() != StudyPackage.eINSTANCE)
        .forEach(
            type ->
                menu.add(
                    Widgets.action(
                        "New " + Names.kind(type), "", () -> Opening.fresh(window, type))));
  }

  /** Shown only for an editor that fills it, as others bring a menu of that name. */
  private MenuManager diagramMenu() {
    Supplier<Optional<IMenuListener>> filler =
        () ->
            Optional.ofNullable(window.getActivePage())
                .map(IWorkbenchPage::getActiveEditor)
                .filter(IMenuListener.class::isInstance)
                .map(IMenuListener.class::cast);
    MenuManager menu =
        Widgets.menu(
            "&Diagram",
            entries -> filler.get().ifPresent(editor -> editor.menuAboutToShow(entries)));
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                if (menu.isVisible() != filler.get().isPresent()) {
                  menu.setVisible(filler.get().isPresent());
                  menu.getParent().update(true);
                }
              }
            });
    return menu;
  }

  /** The keys have actions of their own, which unlike the menu's are never grey. */
  private MenuManager editMenu() {
    EditMenu edits = new EditMenu(window);
    command(IWorkbenchCommandConstants.EDIT_UNDO, Widgets.action("Undo", "", edits::undo));
    command(IWorkbenchCommandConstants.EDIT_REDO, Widgets.action("Redo", "", edits::redo));
    command("org.sojourn.ui.find", Widgets.action("Find", "", edits::find));
    MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(edits::fill);
    return menu;
  }

  private Optional<Session> session() {
    return Focus.of(window).session();
  }

  private Action command(String id, Action action) {
    action.setId(id);
    action.setActionDefinitionId(id);
    register(action);
    return action;
  }

  private IAction standard(ActionFactory factory) {
    IAction action = factory.create(window);
    register(action);
    return action;
  }
}
