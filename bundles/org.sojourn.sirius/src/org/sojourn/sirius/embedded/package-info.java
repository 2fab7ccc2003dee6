/**
 * Sirius's editors inside the editor of a study, which keeps the file, the history and the pages.
 */
package org.sojourn.sirius.embedded;
