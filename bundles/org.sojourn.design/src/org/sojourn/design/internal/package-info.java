/** Services of the viewpoint that are no API. */
package org.sojourn.design.internal;
