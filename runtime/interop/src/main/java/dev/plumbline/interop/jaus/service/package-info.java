/** A service that presents a robot to JAUS systems as one system, and a client that queries one. */
@NullMarked
package dev.plumbline.interop.jaus.service;

import org.jspecify.annotations.NullMarked;
