package dev.plumbline.checker.internal.sources.stubs;

import com.sun.tools.javac.tree.JCTree;

/** A mistake that ends the reading of one declaration in a stub. */
final class StubMistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int position;
  final String key;

  StubMistake(JCTree at, String key, String message) {
    super(message, null, false, false);
    this.position = at.getPreferredPosition();
    this.key = key;
  }
}
