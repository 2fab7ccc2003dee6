/** Files of data as users have them: several at once, and packed. */
package org.sojourn.core.data;
