package dev.plumbline.checker.internal.cli;

import dev.plumbline.checker.internal.cli.Note.Cause;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The files of a tree, in memory.
 *
 * @param found how many were found, with those that could not be read
 * @param notes what there was to say about finding and reading them
 * @param base the folder that paths in a report or a diff are relative to
 */
record LoadedTree(List<Source> sources, int found, List<Note> notes, URI base) {
  static LoadedTree read(SourceTree tree, Charset charset) {
    List<Note> notes = new ArrayList<>();
    List<SourceTree.Entry> entries = tree.find(notes);
    if (entries.isEmpty()) {
      notes.add(new Note(Cause.NO_SOURCES, null, "found no Java source to check"));
    }
    List<Source> sources = new ArrayList<>();
    for (SourceTree.Entry entry : entries) {
      try {
        sources.add(Source.read(entry.path(), entry.location(), charset, notes));
      } catch (IOException e) {
        String cause = e.getClass() == IOException.class ? e.getMessage() : e.toString();
        notes.add(new Note(Cause.UNREADABLE, entry.location(), "not checked: " + cause));
      }
    }
    return new LoadedTree(sources, entries.size(), notes, tree.base());
  }

  /** This tree with other versions of some files, by their names. */
  LoadedTree with(Map<String, Source> changed) {
    return new LoadedTree(
        sources.stream().map(source -> changed.getOrDefault(source.getName(), source)).toList(),
        found,
        notes,
        base);
  }
}
