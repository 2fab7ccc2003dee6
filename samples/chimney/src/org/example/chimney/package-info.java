/** A sample plug-in for Sojourn: a law, a validation rule and an analysis. */
package org.example.chimney;
