/**
 * MAVLink 1 and 2: common messages, frames for these and your own, signing, and a stream reader.
 * The body's axes are {@code L} (forward, right, down) and the world's are {@code NED}.
 */
@NullMarked
package dev.plumbline.interop.mavlink;

import org.jspecify.annotations.NullMarked;
