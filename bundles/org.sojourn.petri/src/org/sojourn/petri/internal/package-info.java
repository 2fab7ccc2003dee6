/** The analyses, functions and rules that this plug-in contributes. */
package org.sojourn.petri.internal;
