package org.sojourn.ui.editor.internal;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.sojourn.ui.Icons;
import org.sojourn.ui.Widgets;

/** A strip above the diagram that tells of the file, with links for what to do. */
final class Banner {
  private final Composite strip;
  private final Link text;
  private Map<String, Runnable> offers = Map.of();

  Banner(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).applyTo(strip);
    new Label(strip, SWT.NONE).setImage(Icons.named("warning"));
    text = new Link(strip, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Selection,
        event -> {
          hide();
          Optional.ofNullable(offers.get(event.text)).ifPresent(Runnable::run);
        });
    hide();
  }

  /** Shows the message with its offers, and a link that only closes the strip. */
  void show(String message, Map<String, Runnable> newOffers, String dismissal) {
    offers = newOffers;
    text.setText(
        Widgets.literal(message).replace("<", "<\u200B")
            + Stream.concat(offers.keySet().stream(), Stream.of(dismissal))
                .map(offer -> "   <a>" + offer + "</a>")
                .collect(Collectors.joining()));
    Widgets.show(strip, true);
  }

  void hide() {
    Widgets.show(strip, false);
  }
}
