/** Parts of a study as tables of text, which a view edits cell by cell or pastes into. */
package org.sojourn.model.edit.table;
