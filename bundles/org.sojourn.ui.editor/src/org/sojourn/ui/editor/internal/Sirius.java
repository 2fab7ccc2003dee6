package org.sojourn.ui.editor.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.sojourn.ui.internal.look.Preferences;

/** Finds the bridge to Sirius, whose classes cannot be loaded until Sirius is installed. */
final class Sirius {
  private Sirius() {}

  /** Whether studies open in it. */
  static boolean isPreferred() {
    return Preferences.hasSirius() && Preferences.SIRIUS.isOn();
  }

  static Guest.Host host() {
    try {
      return (Guest.Host)
          Platform.getBundle("org.sojourn.sirius")
              .loadClass("org.sojourn.sirius.embedded.SiriusHost")
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** Says that the representations file beside the study is not read, if there is one. */
  static Optional<String> unusedFile(Path study) {
    return Optional.of(
            study.resolveSibling(
                study.getFileName().toString().replaceFirst("\\.[^.]*$", "") + ".aird"))
        .filter(Files::exists)
        .map(
            file ->
                file.getFileName()
                    + " is not used, and is left as it is. Sirius takes the whole diagram from the study.");
  }
}
