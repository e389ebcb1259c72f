"""Runs whole javac processes, and fetches the jars that they need."""
import os
import subprocess
import sys
import shutil
import zipfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
WORK = ROOT / "examples" / "benchmarks" / "target" / "compile"
PLUMBLINE = ROOT / "checker" / "target" / "plumbline-all.jar"
# What users compile against. The all-in-one jar would start its plugin in plain javac too.
LIBRARY = [ROOT / module / "target" / "classes" for module in ("annotations", "runtime/core")]
JAVAC = str(Path(os.environ["JAVA_HOME"], "bin", "javac")) if "JAVA_HOME" in os.environ else "javac"


@dataclass
class Run:
    seconds: float  # of CPU, in all threads
    megabytes: float  # the peak of resident memory
    output: str
    classes: dict


def download(artifact, classifier=None):
    _, name, version = artifact.split(":")
    jar = WORK / "jars" / f"{name}-{version}{'-' + classifier if classifier else ''}.jar"
    if not jar.exists():
        wanted = f"{artifact}:jar:{classifier}" if classifier else artifact
        subprocess.run(["mvn", "-B", "-q", "-N", "dependency:copy", f"-Dartifact={wanted}",
                        f"-DoutputDirectory={jar.parent}"], cwd=ROOT, check=True,
                       stdout=sys.stderr)
    return jar


def library_sources(artifact):
    with zipfile.ZipFile(download(artifact, "sources")) as jar:
        return {name: jar.read(name) for name in jar.namelist()
                if name.endswith(".java") and "module-info" not in name}


def project(name, sources):
    """Writes sources, as text or bytes by path, and returns their folder."""
    folder = WORK / name
    shutil.rmtree(folder, ignore_errors=True)
    for path, content in sources.items():
        file = folder / "src" / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
    (folder / "sources").write_text("".join(f"src/{path}\n" for path in sources))
    return folder


def compile_in(folder, options, must_fail=False):
    out = folder / "out"
    shutil.rmtree(out, ignore_errors=True)
    out.mkdir()
    with subprocess.Popen([JAVAC, "-d", "out", *map(str, options), "@sources"], cwd=folder, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if (process.returncode != 0) != must_fail:
        sys.exit(f"javac {'passed' if must_fail else 'failed'} in {folder}:\n{output[-4000:]}")
    peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    classes = {file.relative_to(out): file.read_bytes() for file in out.rglob("*.class")}
    return Run(usage.ru_utime + usage.ru_stime, peak, output, classes)


def plain(*classpath):
    return ["-proc:none", "-cp", os.pathsep.join(map(str, [".", *classpath]))]


def plumbline(*classpath):
    if not PLUMBLINE.exists():
        sys.exit("build Plumbline first: mvn -DskipTests package")
    return ["-processorpath", PLUMBLINE, *plain(*classpath)[1:]]


def idle_processor(*classpath):
    folder = project("idle", {"Idle.java": Path(__file__).with_name("Idle.java").read_bytes()})
    compile_in(folder, plain())
    return ["-processorpath", folder / "out", "-processor", "Idle", *plain(*classpath)[1:]]


def units_checker():
    """It warns rather than fails, since it has findings even in code that has no annotations."""
    jars = [download(f"org.checkerframework:{name}:4.4.0")
            for name in ("checker", "checker-qual", "checker-util")]
    opened = [f"-J--add-opens=jdk.compiler/com.sun.tools.javac.{name}=ALL-UNNAMED"
              for name in "api code comp file main model parser processing tree util".split()]
    return [*opened, "-processorpath", os.pathsep.join(map(str, jars)),
            "-cp", os.pathsep.join(map(str, jars[:2])), "-Awarns",
            "-processor", "org.checkerframework.checker.units.UnitsChecker"]
