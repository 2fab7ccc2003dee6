/** Readers and writers of the formats that are not Sojourn's own. */
package org.sojourn.formats.internal;
