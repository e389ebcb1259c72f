/** What the optional geoid module shares with the core. Not for applications: it may change. */
@NullMarked
package dev.plumbline.geodesy.internal;

import org.jspecify.annotations.NullMarked;
