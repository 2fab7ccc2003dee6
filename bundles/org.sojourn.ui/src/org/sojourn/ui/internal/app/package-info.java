/** The application: its window, menus, perspective and welcome page. */
package org.sojourn.ui.internal.app;
