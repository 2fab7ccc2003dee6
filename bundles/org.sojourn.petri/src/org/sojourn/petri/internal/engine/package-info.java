/** A net compiled to arrays: its one firing rule, and the graph of its markings. */
package org.sojourn.petri.internal.engine;
