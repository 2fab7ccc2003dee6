/**
 * Starts Sojourn on any system. It is compiled for Java 8, so that too old a Java is told so in
 * plain words.
 */
package org.sojourn.launcher;
