/** The messages, packets and UDP framings of the JAUS Reference Architecture 3.2 and 3.3. */
@NullMarked
package dev.plumbline.interop.jaus;

import org.jspecify.annotations.NullMarked;
