package org.sojourn.sirius.ide;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.sojourn.model.StudyPackage;
import org.sojourn.ui.internal.look.Preferences;

/** Asks for a name and a kind of model, and makes a modelling project of them. */
public final class ProjectWizard extends Wizard implements INewWizard {
  private final Page page = new Page();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Sojourn project");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      ModellingProject.create(
          page.name.getText().strip(),
          page.net.getSelection()
              ? StudyPackage.Literals.PETRI_NET
              : StudyPackage.Literals.SEMI_MARKOV_PROCESS);
      return true;
    } catch (CoreException failure) {
      page.setErrorMessage("The project was not made. " + failure.getMessage());
      return false;
    }
  }

  private static final class Page extends WizardPage {
    private Text name;
    private Button net;

    Page() {
      super("project", "Sojourn project", null);
      setDescription("The project gets a study with one empty model, and its diagram opens.");
    }

    @Override
    public void createControl(Composite parent) {
      Composite area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 10).applyTo(area);
      new Label(area, SWT.NONE).setText("&Project name");
      name = new Text(area, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
      name.addListener(SWT.Modify, event -> check());
      choice(area, "A &semi-Markov process").setSelection(true);
      net = choice(area, "A P&etri net");
      setControl(area);
      check();
    }

    @Override
    public void setVisible(boolean visible) {
      super.setVisible(visible);
      name.setFocus();
    }

    private static Button choice(Composite area, String text) {
      Button button = new Button(area, SWT.RADIO);
      button.setText(text);
      GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
      return button;
    }

    private void check() {
      String typed = name.getText().strip();
      Optional<String> refusal =
          !Preferences.hasSirius()
              ? Optional.of("This Eclipse has no Sirius. Install Sirius 7.5 first.")
              : typed.isEmpty() ? Optional.empty() : ModellingProject.whyNot(typed);
      setErrorMessage(refusal.orElse(null));
      setPageComplete(refusal.isEmpty() && !typed.isEmpty());
    }
  }
}
