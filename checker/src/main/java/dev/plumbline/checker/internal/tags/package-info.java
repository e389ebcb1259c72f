/** What arithmetic does to tags, and when two tags agree. Nothing here knows the compiler. */
@NullMarked
package dev.plumbline.checker.internal.tags;

import org.jspecify.annotations.NullMarked;
