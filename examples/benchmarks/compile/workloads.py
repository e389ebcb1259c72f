"""Generated sources for the compile-time benchmarks, each as a dict from path to text."""

# The same code, with each tool's own annotations and its way to bring in a number.
PLUMBLINE = dict(imports="import dev.plumbline.annotations.*;", m='@Si("m")', s='@Si("s")',
                 v='@Si("m/s")', a='@Si("m/s^2")', area='@Si("m^2")', metre="1.0")
UNITS_CHECKER = dict(imports="import org.checkerframework.checker.units.qual.*;"
                             " import org.checkerframework.checker.units.util.UnitsTools;",
                     m="@m", s="@s", v="@mPERs", a="@mPERs2", area="@m2", metre="UnitsTools.m")

METHODS = """
  {m} double travel{j}(List<{v} Double> speeds, {s} double dt) {{
    {m} double total = {metre};
    for ({v} double speed : speeds) {{
      {m} double step = speed * dt;
      if (step > limit) {{
        step = limit;
      }}
      total = total + step;
    }}
    return total;
  }}

  {a} double brake{j}({m} double[] track, {s} double dt, Map<String, {v} Double> log) {{
    List<{v} Double> speeds = new ArrayList<>();
    {v} double last = limit / dt;
    for (int i = 1; i < track.length; i++) {{
      {v} double speed = (track[i] - track[i - 1]) / dt;
      speeds.add(speed);
      log.put("step" + i, speed);
      last = speed < last ? speed : last;
    }}
    limit = other.travel{j}(speeds, dt);
    swept = swept + limit * limit;
    return last / dt;
  }}
"""


def dense(lines, tags=PLUMBLINE):
    """Classes of about 500 lines, each of which calls the one before."""
    sources = {}
    for i in range(lines // 500):
        head = ("package dense;\n{imports}\nimport java.util.*;\nclass C{i} {{\n  C{other} other;\n"
                "  {m} double limit;\n  {area} double swept;\n").format(i=i, other=max(i - 1, 0), **tags)
        methods = "".join(METHODS.format(j=j, **tags) for j in range(19))
        sources[f"dense/C{i}.java"] = head + methods + "}\n"
    return sources


def with_mistake(sources):
    """The last file leaves out a multiplication by time, to show that a tool really checks it."""
    last = list(sources)[-1]
    return {**sources, last: sources[last].replace("step = speed * dt", "step = speed", 1)}


def one_class(members, tags=PLUMBLINE):
    return {"One.java": f"{tags['imports']}\nclass One {{\n{members}\n}}\n"}


def small(tags=PLUMBLINE):
    return one_class("void brake({m} double gap) {{}}\n"
                     "void onEcho({v} double speed, {s} double delay) {{ brake(speed * delay); }}".format(**tags),
                     tags)


def adapter():
    return {"Feet.java": PLUMBLINE["imports"]
            + '\n@Adapter interface Feet { @Si("m") double of(@Unit("ft") double feet); }\n'}


def long_method(lines):
    """Two locals are reassigned on every line, within a loop."""
    steps = ["x = y + v * t;", "y = x;", "x += y;", "y = -x;", "if (x > y) y = x;"]
    body = "".join(steps[i % len(steps)] + "\n" for i in range(lines))
    return one_class('@Si("m") double f(@Si("m/s") double v, @Si("s") double t) {\n'
                     f"double x = v * t, y = x;\nwhile (x < 9) {{\n{body}}}\nreturn x;\n}}")


def long_expression(terms):
    total = " + ".join(f"{i + 2} * v * t / 1000" if i % 2 else "x" for i in range(terms))
    return one_class('@Si("m") double f(@Si("m") double x, @Si("m/s") double v, @Si("s") double t) {\n'
                     f"return {total};\n}}")


def messages(count):
    fields = ",\n".join(f'@Wire(type = WireType.INT32, unit = "mm") @Si("m") double f{i}' for i in range(8))
    return {f"wire/M{i}.java": f"package wire;\n{PLUMBLINE['imports']}\n@Message record M{i}({fields}) {{}}\n"
            for i in range(count)}
