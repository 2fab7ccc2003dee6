/**
 * Installs Sirius into the user's home, for the command line and the workbench. Eclipse's p2 reads
 * the sites and picks the bundles, but changes nothing of the product.
 */
package org.sojourn.install;
