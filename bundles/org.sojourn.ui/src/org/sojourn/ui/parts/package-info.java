/** The controls that a plug-in can put together into the page of its kind of model. */
package org.sojourn.ui.parts;
