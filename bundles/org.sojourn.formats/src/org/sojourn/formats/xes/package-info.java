/** Event logs in XES, the format of process mining (IEEE 1849). */
package org.sojourn.formats.xes;
