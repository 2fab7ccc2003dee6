/** The traffic table, which has a row for each stream of ships. */
package org.sojourn.waterway.table;
