/** A model as laid-out shapes, in the notation of the field. */
package org.sojourn.diagram;
