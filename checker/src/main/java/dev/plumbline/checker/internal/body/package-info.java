/**
 * Works out the tags of expressions and locals, and compares them at each flow.
 *
 * <p>A body is interpreted along its syntax, with the tags of its locals for state. Java's control
 * flow is structured, so this finds what a control-flow graph would without building one; a loop is
 * walked again only while it changes the tags of a local.
 */
@NullMarked
package dev.plumbline.checker.internal.body;

import org.jspecify.annotations.NullMarked;
