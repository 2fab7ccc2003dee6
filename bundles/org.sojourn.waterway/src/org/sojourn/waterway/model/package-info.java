/** The metamodel of waterways, and their numbers in one scenario. */
package org.sojourn.waterway.model;
