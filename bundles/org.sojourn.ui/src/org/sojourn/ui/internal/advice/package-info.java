/** The parts of the operator's page of advice. */
package org.sojourn.ui.internal.advice;
