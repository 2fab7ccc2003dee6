package org.sojourn.ui.internal.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.sojourn.ui.internal.look.Preferences;

/** The few things that a user can choose. */
final class PreferencesDialog extends Dialog {
  private static final List<String> THEMES = List.of("system", "light", "dark");

  private final Map<Preferences, Button> switches = new LinkedHashMap<>();
  private Combo theme;

  PreferencesDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Preferences");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(16, 16).spacing(10, 10).applyTo(area);
    new Label(area, SWT.NONE).setText("&Theme");
    theme = new Combo(area, SWT.READ_ONLY);
    theme.setItems("As the system has it", "Light", "Dark");
    theme.select(Math.max(0, THEMES.indexOf(Preferences.THEME.get())));
    add(area, Preferences.REOPEN, "&Reopen the studies that were open last time");
    add(area, Preferences.SNAP, "&Snap nodes to the grid, in studies that are opened from now on");
    add(
        area,
        Preferences.PAINT,
        "&Paint results on the diagram, in studies that are opened from now on");
    if (Preferences.hasSirius()) {
      add(area, Preferences.SIRIUS, "&Open studies in Sirius, and not in the built-in editor");
    }
    return area;
  }

  private void add(Composite area, Preferences preference, String text) {
    Button button = new Button(area, SWT.CHECK);
    button.setText(text);
    button.setSelection(preference.isOn());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
    switches.put(preference, button);
  }

  @Override
  protected void okPressed() {
    switches.forEach((preference, button) -> preference.set(button.getSelection()));
    String picked = THEMES.get(theme.getSelectionIndex());
    boolean changed = !picked.equals(Preferences.THEME.get());
    Preferences.THEME.set(picked);
    super.okPressed();
    if (changed
        && MessageDialog.open(
                MessageDialog.QUESTION,
                getParentShell(),
                "Theme",
                "The theme changes when Sojourn next starts.",
                SWT.NONE,
                "Restart now",
                "Later")
            == 0) {
      PlatformUI.getWorkbench().restart();
    }
  }
}
