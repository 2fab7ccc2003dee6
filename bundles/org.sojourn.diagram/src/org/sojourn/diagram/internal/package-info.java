/** The file formats that this plug-in contributes. */
package org.sojourn.diagram.internal;
