/** Encounters of ships, found in their AIS position reports. */
package org.sojourn.ais;
