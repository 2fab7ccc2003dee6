/**
 * What analyses return: long tables of values, which every view and report lays out in the same
 * way.
 */
package org.sojourn.core.result;
