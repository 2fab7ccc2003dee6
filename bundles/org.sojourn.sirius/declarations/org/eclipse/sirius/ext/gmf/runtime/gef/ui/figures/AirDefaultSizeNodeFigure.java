package org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures;

import org.eclipse.draw2d.Figure;

public class AirDefaultSizeNodeFigure extends Figure {}
