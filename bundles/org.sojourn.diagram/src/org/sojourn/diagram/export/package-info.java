/** Figures for print: their width and style, and the formats that they are written in. */
package org.sojourn.diagram.export;
