"""Speed beside `gcc -c -gnatc`, which is what an editor otherwise runs to see these errors.

A figure ending in _x is GNAT's time over the product's, taken in the same run: higher is better.
"""

import os
import random
import statistics
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import generated
import gnat
import libraries
import product
from suites import Figures, Log


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def typing(log: Log, packages: list[str], seed: int) -> Figures:
    """Edit to diagnostics, and hover, in the six largest bodies, all in one server."""
    rng = random.Random(seed)
    sources = [p for package in packages or gnat.packages() for p in gnat.sources_of(package)]
    by_size = sorted((p for p in sources if p.suffix == ".adb"), key=lambda p: -p.stat().st_size)
    usable = (p for p in by_size if libraries.PLAIN.fullmatch(gnat.read(p)) and not gnat.library_errors(p))
    edits, ratios, hovers = [], [], []
    with product.Editor(gnat.include_dirs()[0], gnat.include_dirs()) as editor:
        for _, path in zip(range(6), usable, strict=False):
            text = gnat.read(path)
            compiler = statistics.median(seconds(partial(gnat.library_errors, path)) for _ in range(3))
            opening = seconds(partial(editor.open, path, text))
            times = []
            for _, mutant in zip(range(25), libraries.mutate(text, rng), strict=False):
                times += [seconds(partial(step, editor)) for step in (mutant.apply, mutant.undo)]
                hovers.append(seconds(partial(editor.ask, "hover", mutant.line, mutant.start)))
            edits += times
            ratios += [compiler / each for each in times]
            log(f"{path.name}: GNAT {compiler:.2f} s, open {opening:.2f} s, edit {statistics.median(times):.3f} s")
        megabytes = editor.peak_megabytes()
    return {
        "median_x": statistics.median(ratios),
        "p95_x": statistics.quantiles(ratios, n=20)[0],
        "median_ms": 1000 * statistics.median(edits),
        "hover_p95_ms": 1000 * statistics.quantiles(hovers, n=20)[-1],
        "peak_mb": megabytes,
    }


def batch(log: Log, packages: list[str], seed: int) -> Figures:
    """Whole libraries, one process at a time on both sides: with an empty cache, then again."""
    packages = packages or ["libgnatcoll21-dev", "libxmlada-sax12-dev", "libtemplates-parser16-dev"]
    sources = [path for package in packages for path in gnat.sources_of(package)]
    # GNAT checks a spec with its body, and a subunit with its parent.
    roots = [p for p in sources if p.suffix == ".adb" or not p.with_suffix(".adb").exists()]
    roots = [p for p in roots if "\nseparate" not in gnat.read(p)]
    compiler = sum(seconds(partial(gnat.library_errors, path)) for path in roots)
    run = partial(product.check, "-j1", *(f"-I{folder}" for folder in gnat.include_dirs()), *sources)
    with tempfile.TemporaryDirectory() as cache:
        os.environ["ADALENS_CACHE_DIR"] = cache
        cold, warm = seconds(run), seconds(run)
    lines = sum(gnat.read(path).count("\n") for path in sources)
    log(f"{lines} lines: GNAT {compiler:.1f} s, cold {cold:.1f} s, warm {warm:.1f} s")
    return {"cold_x": compiler / cold, "warm_x": compiler / warm, "lines_per_s": lines / cold}


SHAPES: dict[str, Callable[[int], str]] = {
    "statements": lambda n: generated.program([], ["Put (I + Get * Size (C));"] * n),
    "declarations": lambda n: generated.program([f"C{k} : constant := Kilo + {k};" for k in range(n)], []),
    "types": lambda n: generated.program(
        [f"type T{k} is new Count range 0 .. 9; X{k} : T{k} := 1;" for k in range(n // 10)],
        [f"X{k // 5} := X{k // 5} + 1;" for k in range(n // 2)],
    ),
    "aggregate": lambda n: generated.program(
        ["A : array (Positive range <>) of Byte := (0" + ",\n7" * n * 10 + ");"], []
    ),
    "chain": lambda n: generated.program([], ["Put (S" + '\n& "x"' * (n // 2) + ");"]),
}


def growth(log: Log, shapes: list[str], seed: int) -> Figures:
    """Time for ten times the input, over the time for once, start-up included: 10 is linear."""
    if unknown := set(shapes) - SHAPES.keys():
        raise SystemExit(f"no shape {min(unknown)!r}; there are {', '.join(SHAPES)}")
    figures = {}
    for shape in shapes or SHAPES:
        times = []
        for size in (2_000, 20_000):
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder, "sample.adb")
                path.write_text(SHAPES[shape](size))
                start = time.perf_counter()
                if errors := product.check(path):
                    raise SystemExit(f"{shape}: false error: {product.describe(errors[0])}")
                times.append(time.perf_counter() - start)
        log(f"{shape}: {times[0]:.2f} s, then {times[1]:.2f} s")
        figures[shape] = times[1] / times[0]
    return {"worst": max(figures.values()), **figures}
