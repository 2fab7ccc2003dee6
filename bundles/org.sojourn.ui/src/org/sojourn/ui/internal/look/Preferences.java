package org.sojourn.ui.internal.look;

import java.util.Locale;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** What the user has chosen, and what the workbench remembers. It is kept in the workspace. */
public enum Preferences {
  /** One of {@code system}, {@code light} and {@code dark}. */
  THEME("system"),
  REOPEN("true"),
  SNAP("true"),
  PAINT("true"),
  /** Whether studies open in Sirius, where that is installed. */
  SIRIUS("true"),
  /** The studies that were open at the end, a line each. */
  STUDIES("");

  private final String fallback;

  Preferences(String fallback) {
    this.fallback = fallback;
  }

  /**
   * Whether this start of the workbench has Sirius, so that there are two editors to choose from.
   */
  public static boolean hasSirius() {
    return Platform.getBundle("org.eclipse.sirius.diagram.ui") != null;
  }

  public String get() {
    return node().get(name().toLowerCase(Locale.ROOT), fallback);
  }

  public boolean isOn() {
    return Boolean.parseBoolean(get());
  }

  public void set(boolean on) {
    set(String.valueOf(on));
  }

  public void set(String value) {
    node().put(name().toLowerCase(Locale.ROOT), value);
    try {
      node().flush();
    } catch (BackingStoreException failure) {
      ILog.of(Preferences.class).warn("The preferences cannot be saved", failure);
    }
  }

  private static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode("org.sojourn.ui");
  }
}
