/** The Sirius viewpoint. It compiles without Sirius, and does nothing where Sirius is absent. */
package org.sojourn.design;
