"""Finds where a unit mistake can be planted. It reads Java tokens and tags, and never asks the checker."""
import re
from collections import defaultdict, namedtuple

TOKEN = re.compile(
    r'''//.*|/\*[\s\S]*?\*/|\bimport\s[^;]*;|"""[\s\S]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|'''
    r'''@(?!interface\b)[\w.]+(?:\((?:"(?:\\.|[^"\\])*"|[^)"])*\))?|'''
    r'''\.?\d(?:[eE][-+]|[\w.])*|[\w$]+|->|\+\+|--|[-+*/%=<>!]=|\S''')
TAG = re.compile(r"@(?:[\w.]+\.)?(?:Si|Unit|Frame|Epoch|Kind)(\(.*)", re.S)
NUMERIC = {"double", "float", "long", "int", "Double", "Float", "Long", "Integer"}
FACTORS = {1e-9, 1e-6, 1e-3, 1e3, 1e6, 1e9, 24, 60, 1440, 3600, 60e3, 86400, 864e5, 365.25, 36525, 180, 360,
           0.3048, 0.0254, 1852}
FACTOR_NAME = re.compile(r"[A-Z_]+(_PER_?|_TO_|2)[A-Z_]{3,}")
TWINS = {"toRadians": "toDegrees", "toDegrees": "toRadians"}

# Replaces tokens first to last, which lie in the given method, with text.
Mistake = namedtuple("Mistake", "file method first last text")
Method = namedtuple("Method", "parameters body end")


class Source:
    """A file's tokens without comments, imports and annotations, so tagging does not renumber them."""

    def __init__(self, path, encoding):
        self.text = path.read_text(encoding)
        self.words, self.spans, self.tags = [], [], defaultdict(str)
        for token in TOKEN.finditer(self.text):
            if tag := TAG.match(token[0]):
                self.tags[len(self.words)] += tag[1]
            elif not re.match(r"//|/\*|import\s|@.", token[0]):
                self.words.append(token[0])
                self.spans.append(token.span())
        self.partner, opened = {}, []
        for i, word in enumerate(self.words):
            if word in ("(", "[", "{"):
                opened.append(i)
            elif word in (")", "]", "}"):
                self.partner[i] = opened.pop()
                self.partner[self.partner[i]] = i

    def line(self, i):
        return self.text.count("\n", 0, self.spans[i][0]) + 1

    def code(self, first, last):
        return re.sub(r" ?([.(\[]) | (?=[,)\]])", r"\1", " ".join(self.words[first:last + 1]))

    def methods(self):
        """The outermost methods and constructors that have a body."""
        words, end = self.words, 0
        for i, word in enumerate(words):
            if word == "(" and i > end and words[i - 2] != "record":
                body = self.partner[i] + 1
                if words[body] == "throws":
                    while words[body] not in ("{", ";"):
                        body += 1
                if words[body] == "{":
                    end = self.partner[body]
                    yield Method(i, body, end)

    def declarations(self, first, last):
        """The index of each tagged number's name, and its tags."""
        for i in range(first, last):
            if self.words[i] in NUMERIC and self.words[i + 1].isidentifier():
                start = i
                while self.words[start - 1] in ("public", "protected", "private", "static", "final"):
                    start -= 1
                yield i + 1, "".join(self.tags[j] for j in range(start, i + 1))

    def operand(self, i):
        """The last token of the literal, name, call or parenthesis at i, and the name that it ends with."""
        words = self.words
        name, i = (None, self.partner[i]) if words[i] == "(" else (words[i], i)
        while words[i + 1] in (".", "(", "["):
            name, i = (words[i + 2], i + 2) if words[i + 1] == "." else (name, self.partner[i + 1])
        return i, name + "()" if name and words[i] == ")" else name


def number(word):
    try:
        return float(word.rstrip("fFdDlL"))
    except ValueError:
        return None


def conversions(source, i):
    word = source.words[i]
    if word in TWINS and source.words[i + 1] == "(":
        first, last = i - 2 * (source.words[i - 1] == "."), source.partner[i + 1]
        yield "toRadians for toDegrees", i, i, "Math." * (first == i) + TWINS[word]
        yield "dropped conversion", first, i, ""
        yield "doubled conversion", first, last, f"Math.{word}({source.code(first, last)})"
    if word in ("*", "/", "*=", "/="):
        last, name = source.operand(i + 1)
        value, factor = number(name or ""), source.code(i + 1, last)
        if value in FACTORS or FACTOR_NAME.fullmatch(name or ""):
            yield "dropped conversion", i, last, word + " 1" if "=" in word else ""
            yield "inverted conversion", i, i, opposite(word)
            yield "doubled conversion", last, last, f"{source.words[last]} {'*' if '=' in word else word} {factor}"
            if value in (1e-9, 1e-6, 1e-3, 1e3, 1e6, 1e9):
                wrong = value * 1000 if value > 1 else value / 1000
                yield "wrong power of 1000", last, last, f"{wrong:.0f}L" if name[-1] in "lL" else (
                    f"{wrong:.0f}" if name.isdigit() else f"{wrong:.0e}" + "f" * (name[-1] in "fF"))


def opposite(operator):
    return operator.translate(str.maketrans("*/", "/*"))


def mixups(source, i, visible, members):
    """Mistakes around the operand after token i, if its declaration has tags."""
    def read(first):
        last, name = source.operand(first)
        bare = first == last
        return last, visible.get(name) if bare else members.get(name)

    word = source.words[i]
    if not source.words[i + 1].isidentifier():
        return
    last, tags = read(i + 1)
    if not tags:
        return
    if word in ("*", "/") and not tags.startswith(('("1")', '("rad")')):
        yield "* for /", i, i, opposite(word)
        yield "dropped factor", i, last, ""
    if word in ("=", "+=", "-=", "(", ",", "+", "-", "*", "/", "<", ">", "<=", ">=", "return"):
        if source.words[last + 1] != "=":
            for name, other in visible.items():
                if other and other != tags:
                    yield "wrong variable", i + 1, last, name
    if word in ("(", ",") and source.words[last + 1] == ",":
        end, other = read(last + 2)
        if other and other != tags and source.words[end + 1] in (",", ")"):
            yield "swapped arguments", i + 1, end, f"{source.code(last + 2, end)}, {source.code(i + 1, last)}"


def find(sources):
    """Maps each kind of mistake to its sites in method bodies, and each site to the mistakes possible there."""
    declared, everywhere = {}, defaultdict(set)
    for file, source in sources.items():
        inside = {i for m in source.methods() for i in range(m.parameters, m.end)}
        declared[file] = defaultdict(set)
        for i, tags in source.declarations(0, len(source.words)):
            if i not in inside and source.words[i + 1] not in (",", ")"):
                name = source.words[i] + "()" * (source.words[i + 1] == "(")
                declared[file][name].add(tags)
                everywhere[name].add(tags)

    def certain(names):
        return {name: min(tags) for name, tags in names.items() if len(tags) == 1 and "$" not in min(tags)}

    found = defaultdict(lambda: defaultdict(list))
    for file, source in sources.items():
        own = certain(declared[file])
        members = certain(everywhere) | own
        for method in source.methods():
            # Constants are not neighbours: nobody writes one for a variable by accident.
            visible = {name: tags for name, tags in own.items() if name.isidentifier() and not name.isupper()}
            local = dict(source.declarations(method.parameters, method.end))
            for i in range(method.parameters, method.end):
                if i in local:
                    tags = local[i]
                    if not tags and source.words[i + 1] == "=":  # A local that copies a tagged member.
                        last, name = source.operand(i + 2)
                        tags = members.get(name, "") if source.words[last + 1] == ";" and last > i + 2 else ""
                    visible[source.words[i]] = tags
                if i > method.body:
                    for kind, *edit in (*conversions(source, i), *mixups(source, i, visible, members)):
                        found[kind][file, i].append(Mistake(file, method, *edit))
    return found
