/** Turns laws and numbers, as people and other programs write them, into Sojourn's formulas. */
package org.sojourn.core.spelling;
