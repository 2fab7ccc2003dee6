/**
 * Sojourn in an Eclipse IDE, where Sirius's editors stand alone and keep a representations file.
 */
package org.sojourn.sirius.ide;
