/**
 * Shapes that are the same on the screen, in SVG and in PNG. Lengths are pixels at full size, with
 * y downwards.
 */
package org.sojourn.diagram.shape;
