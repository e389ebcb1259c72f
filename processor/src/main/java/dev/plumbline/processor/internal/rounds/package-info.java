/** What every generator needs to live within javac's rounds of processing. */
@NullMarked
package dev.plumbline.processor.internal.rounds;

import org.jspecify.annotations.NullMarked;
