/** What every part of Sojourn shares: findings, errors, names and the extension points. */
package org.sojourn.core;
