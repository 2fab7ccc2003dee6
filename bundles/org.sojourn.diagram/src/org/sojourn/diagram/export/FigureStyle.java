package org.sojourn.diagram.export;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.diagram.shape.Picture;

/** How a figure is to look in print. With no width, it keeps a size of its own. */
public record FigureStyle(Optional<PrintWidth> width, boolean blackAndWhite) {
  /** In colour, at the figure's own size. */
  public static final FigureStyle PLAIN = new FigureStyle(Optional.empty(), false);

  /** The option for the width. */
  public static final Option<PrintWidth> WIDTH =
      Option.of(
          "width",
          "WIDTH",
          "The width of a figure: column (85 mm), two-columns (175 mm), slide, or a length such as 120mm.",
          PrintWidth::parse);

  /** The option for the colours. */
  public static final Option<String> STYLE =
      Option.choice("style", "The colours of a figure.", List.of("colour", "black-and-white"))
          .orElse("colour");

  /** What the two options ask for. */
  public static FigureStyle of(Arguments arguments) {
    return new FigureStyle(arguments.find(WIDTH), !arguments.get(STYLE).equals("colour"));
  }

  /** The finished figure, in which a pixel is 1/96 inch. */
  public Picture draw(Artwork artwork, Findings warnings) {
    Picture drawn = artwork.draw(width, warnings);
    Picture sized = width.map(chosen -> Scaling.of(drawn, chosen.enlargement())).orElse(drawn);
    return blackAndWhite ? Monochrome.of(sized) : sized;
  }
}
