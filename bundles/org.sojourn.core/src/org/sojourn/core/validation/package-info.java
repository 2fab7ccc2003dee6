/**
 * Finds what is wrong with a study, through EMF's Diagnostician and the rules that plug-ins add.
 */
package org.sojourn.core.validation;
