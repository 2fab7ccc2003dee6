/** What joins Sojourn to Sirius. It runs only where Sirius is installed. */
package org.sojourn.sirius;
