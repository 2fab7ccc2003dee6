/** A waterway drawn to scale, with its lanes coloured by risk. */
package org.sojourn.waterway.figure;
