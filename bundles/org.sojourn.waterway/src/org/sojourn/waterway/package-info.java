/** Waterways as a kind of model: legs, streams of ships, and their collisions per year. */
package org.sojourn.waterway;
