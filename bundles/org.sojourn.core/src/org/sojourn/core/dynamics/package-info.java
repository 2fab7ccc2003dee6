/**
 * What a kind of model provides for the analyses and functions of time to work on it. Provisional:
 * only Sojourn's own bundles use it.
 */
package org.sojourn.core.dynamics;
