/**
 * The edits and labels that every editor of a study shares. An edit is a plain change of the model;
 * {@link org.sojourn.model.edit.Undoable} makes it a command.
 */
package org.sojourn.model.edit;
