/** What the user has picked to run, and the results that are kept. It has no controls. */
package org.sojourn.ui.internal.state;
