/** What the arcs of a net tell without its markings. */
package org.sojourn.petri.internal.structure;
