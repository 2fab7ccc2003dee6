/**
 * The geometry of two ships that meet, and the steering rules that apply. It is for analysis, and
 * is no navigation equipment.
 */
package org.sojourn.maritime;
