"""Measures Diorama beside its peers, and prints the tables of docs/performance.md. `./dev bench` runs it."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
BIN = HERE.parent.parent / "build" / "bin"
WORK = BIN.parent / "bench"
DIORAMA, TOOL, PEERS = BIN / "diorama", BIN / "bench_tool", BIN / "bench_peers"
Word = str | Path
Row = Sequence[str]
COMPARISON: Row = "Work", "Diorama", "Peer", "Ratio"


@dataclass
class Run:
    """Milliseconds from start to exit, peak memory in MiB, and the JSON that was printed."""

    ms: float
    mib: float
    figures: dict[str, float]

    def only(self, key: str) -> "Run":
        """The same run, timed by one of the figures that it printed."""
        return Run(self.figures[key], self.mib, self.figures)


def run_once(command: Sequence[Word], environment: dict[str, str]) -> Run:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors, env=os.environ | environment, cwd=WORK)
        _, status, usage = os.wait4(process.pid, 0)
        elapsed = (time.perf_counter() - start) * 1000
        output.seek(0)
        errors.seek(0)
        if status != 0:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{errors.read()[-2000:]}")
        text = output.read()
    figures = json.loads(text[text.index("{") : text.rindex("}") + 1]) if "{" in text else {}
    numbers = {key: value for key, value in figures.items() if not isinstance(value, str)}
    return Run(elapsed, usage.ru_maxrss / 1024, numbers)


def run(*command: Word, times: int = 1, **environment: str) -> Run:
    """The medians of several runs."""
    runs = [run_once(command, environment) for _ in range(times)]
    figures = {key: statistics.median(each.figures[key] for each in runs) for key in runs[0].figures}
    return Run(statistics.median(each.ms for each in runs), max(each.mib for each in runs), figures)


def workload(kind: str, size: int) -> Path:
    path = WORK / f"{kind}-{size}.{'obj' if kind == 'scan' else 'diorama'}"
    if not path.exists():
        draft = path.with_stem("draft")
        run(TOOL, "make", kind, str(size), draft)
        draft.rename(path)
    return path


def blender(job: str, *files: Word, before: Sequence[Word] = ("--background",), times: int = 1) -> Run:
    script = ("--python-exit-code", "1", "--python", HERE / "blender_peer.py")
    return run("blender", "--factory-startup", "-noaudio", *before, *script, "--", job, *files, times=times)


def bench(path: Word, *options: str) -> Run:
    return run(DIORAMA, "bench", path, "--size", "1280x720", "--json", *options)


def scan_as(suffix: str, size: int) -> Path:
    """The scan, as Diorama exports it to another format."""
    path = workload("scan", size).with_suffix("." + suffix)
    if not path.exists():
        draft = path.with_stem("draft")
        run(DIORAMA, "convert", workload("scan", size), draft)
        draft.rename(path)
    return path


def span(ms: float, mib: float | None = None) -> str:
    text = f"{ms / 1000:.3g} s" if ms >= 999.5 else f"{ms:.3g} ms"
    return text if mib is None else f"{text}, {mib:.0f} MiB"


def in_three_rounds(measure: Callable[[], tuple[Run, Run]]) -> tuple[Run, Run]:
    """Measures Diorama and its peer back to back three times, and keeps the pair with the middle ratio."""
    return sorted((measure() for _ in range(3)), key=lambda pair: pair[1].ms / pair[0].ms)[1]


def row_of(work: str, peer: str, ours: Run, theirs: Run, has_memory: bool = False) -> Row:
    ratio = theirs.ms / ours.ms
    ours_shown, theirs_shown = (span(each.ms, each.mib if has_memory else None) for each in (ours, theirs))
    return work, ours_shown, f"{peer} {theirs_shown}", f"{ratio:.0f}×" if ratio >= 10 else f"{ratio:.1f}×"


def versus(work: str, peer: str, ours: Callable[[], Run], theirs: Callable[[], Run], has_memory: bool = False) -> Row:
    return row_of(work, peer, *in_three_rounds(lambda: (ours(), theirs())), has_memory)


def files() -> Iterator[Row]:
    yield COMPARISON
    scan, saved, blend = workload("scan", 2_000_000), WORK / "scan.diorama", WORK / "scan.blend"
    run(DIORAMA, "convert", scan, saved)
    yield versus(
        "Import the scan on one core",
        "tinyobjloader",
        lambda: run("taskset", "-c", "0", DIORAMA, "info", scan),
        lambda: run(PEERS, "tinyobj", scan).only("parse"),
        has_memory=True,
    )
    importers: dict[str, Callable[[], Run]] = {
        "Assimp": lambda: run("assimp", "info", scan, "--raw"),
        "Blender": lambda: blender("import", scan, blend).only("import"),
    }
    for peer, importer in importers.items():
        yield versus("Import the scan", peer, lambda: run(DIORAMA, "info", scan, times=3), importer, has_memory=True)
    yield versus(
        "Reopen the saved scan",
        "Blender",
        lambda: run(DIORAMA, "info", saved, times=3),
        lambda: blender("open", blend).only("open"),
    )
    yield versus(
        "Scan to picture",
        "F3D",
        lambda: run(DIORAMA, "render", scan, "-o", "ours.png", "--size", "1280x720", "--samples", "1"),
        lambda: run("f3d", scan, "--dry-run", "--output=f3d.png", "--resolution=1280,720"),
        has_memory=True,
    )
    for key in "open", "save":
        yield versus(
            f"{key.capitalize()} grid 10,000",
            "Blender",
            lambda: run(TOOL, "file", workload("flat", 10_000)).only(key),
            lambda: blender("grid", WORK / "grid.blend").only(key),
        )


def draft_beside_peer(path: Path) -> tuple[Run, Run]:
    """A draft, and OpenSceneGraph with no more triangles or pixels than that draft had."""
    ours = bench(path, "--samples", "1").only("movingFrameMs")
    limits = (str(ours.figures[key]) for key in ("movingTriangles", "movingPixels"))
    return ours, run(PEERS, "osg", path, *limits).only("frame")


def frames() -> Iterator[Row]:
    yield COMPARISON
    for name, path in (
        ("grid 10,000", workload("flat", 10_000)),
        ("grid 100,000", workload("flat", 100_000)),
        ("scan", workload("scan", 2_000_000)),
    ):
        yield versus(
            f"Exact frame, {name}",
            "OpenSceneGraph",
            lambda: bench(path, "--samples", "1").only("stillFrameMs"),
            lambda: run(PEERS, "osg", path).only("frame"),
        )
        ours, theirs = in_three_rounds(lambda: draft_beside_peer(path))
        work = f"Draft of {ours.figures['movingTriangles']:,.0f} triangles, {name}"
        yield row_of(work, "OpenSceneGraph", ours, theirs)


def window() -> Iterator[Row]:
    yield COMPARISON
    blender("grid", WORK / "grid.blend")
    yield versus(
        "Undo a move, grid 10,000",
        "Blender",
        lambda: run(TOOL, "editor", workload("flat", 10_000)).only("undoMoveUnpainted"),
        lambda: blender("undo", before=[WORK / "grid.blend"]).only("undo"),
    )
    # A first start fills the driver's cache of shaders.
    for program in BIN / "bare_window", DIORAMA:
        subprocess.run(["timeout", "4", program], check=False)

    def launch(program: Path) -> Run:
        return run(program, times=3, LD_PRELOAD=str(BIN / "libfirst_frame.so"))

    launchers: dict[str, Callable[[], Run]] = {
        "A bare Qt window": lambda: launch(BIN / "bare_window"),
        "Blender": lambda: blender("launch", before=[]),
    }
    for peer, launcher in launchers.items():
        yield versus("Launch to a first draft", peer, lambda: launch(DIORAMA), launcher, has_memory=True)


def editing() -> Iterator[Row]:
    shapes = "flat", "balanced", "deep"
    yield "At 100,000 nodes", *(shape.capitalize() for shape in shapes)
    times = [run(TOOL, "editor", workload(shape, 100_000)).figures for shape in shapes]
    labels = {
        "pickUnpainted": "Pick",
        "moveUnpainted": "Move one object",
        "undoMoveUnpainted": "Undo that",
        "duplicateOneUnpainted": "Duplicate one object",
        "undoDuplicateOneUnpainted": "Undo that",
        "selectAll": "Select all",
        "filter": "Filter the tree",
        "duplicate": "Duplicate all",
        "undoDuplicate": "Undo that",
        "reparent": "Reparent half",
        "undoReparent": "Undo that",
        "delete": "Delete all",
        "undoDelete": "Undo that",
    }
    for key, label in labels.items():
        yield label, *(span(each[key]) for each in times)


def prefabs() -> Iterator[Row]:
    yield "Work", "Time", "With the panels painted"
    times = run(TOOL, "prefabs").figures
    labels = {
        "movePart": "Move a part of a ten-part prefab that is placed 10,000 times",
        "undoMovePart": "Undo that",
        "addPart": "Add a part to that prefab",
        "undoAddPart": "Undo that",
        "fill": "Fill a surface with 100,000 placements, and keep them",
        "addAmongScattered": "Add one object beside those",
        "deleteAmongScattered": "Delete one of those, with their group open in the tree",
        "addAmongPlacements": "Add one object among 100,000 placements at the top level",
        "firstAddAmongPlacements": "The same, as the first edit after opening",
        "deleteAmongPlacements": "Delete one of those",
        "addAmongObjects": "Add one object among 100,000 meshes at the top level",
        "deleteAmongObjects": "Delete one of those",
    }
    for key, label in labels.items():
        yield label, span(times[key + "Unpainted"]), span(times[key])


def formats() -> Iterator[Row]:
    yield "The scan as", "`info`", "`info` of the OBJ", "To a picture", "F3D", "Ratio", "`info` at ten times the size"
    for suffix in "stl", "ply", "glb":
        path = scan_as(suffix, 2_000_000)
        ours, obj = in_three_rounds(
            lambda: (run(DIORAMA, "info", path, times=3), run(DIORAMA, "info", path.with_suffix(".obj"), times=3))
        )
        picture, f3d = in_three_rounds(
            lambda: (
                run(DIORAMA, "render", path, "-o", "ours.png", "--size", "1280x720", "--samples", "1"),
                run("f3d", path, "--dry-run", "--output=f3d.png", "--resolution=1280,720"),
            )
        )
        large = run(DIORAMA, "info", scan_as(suffix, 20_000_000), times=3)
        spans = (span(ours.ms, ours.mib), span(obj.ms, obj.mib), span(picture.ms), span(f3d.ms))
        yield suffix.upper(), *spans, f"{f3d.ms / picture.ms:.1f}×", span(large.ms, large.mib)


def examples() -> Iterator[Row]:
    yield "Scene, with 4 samples", "Draft", "Exact frame", "Its longest slice"
    for path in sorted((HERE.parent.parent / "resources" / "examples").glob("*.json")):
        figures = bench(path, "--samples", "4").figures
        yield path.name.split(".")[0], *(span(figures[key]) for key in ("movingFrameMs", "stillFrameMs", "longestSliceMs"))


def growth() -> Iterator[Row]:
    yield "Workload", "`info`", "Levels of detail", "Draft", "Exact frame", "Its longest slice"
    for name, kind, sizes in (
        ("Scan", "scan", (2_000_000, 20_000_000)),
        ("Grid", "flat", (100_000, 1_000_000)),
        ("Distinct meshes and materials,", "distinct", (1_000, 10_000)),
        ("Points,", "cloud", (1_000_000, 10_000_000)),
    ):
        for size in sizes:
            path = workload(kind, size)
            reading, figures = run(DIORAMA, "info", path, times=3), bench(path, "--samples", "1").figures
            keys = "detailMs", "movingFrameMs", "stillFrameMs", "longestSliceMs"
            yield f"{name} {size:,}", span(reading.ms, reading.mib), *(span(figures[key]) for key in keys)


def main() -> None:
    tables = {table.__name__: table for table in (files, formats, frames, window, editing, prefabs, examples, growth)}
    if unknown := set(sys.argv[1:]) - tables.keys():
        sys.exit(f"There is no table {', '.join(unknown)}. Choose from: {', '.join(tables)}")
    WORK.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(XDG_CONFIG_HOME=home, XDG_DATA_HOME=home, XDG_RUNTIME_DIR=home, LC_ALL="C.UTF-8")
        for name in sys.argv[1:] or tables:
            print(f"\n## {name}\n")
            for index, row in enumerate(tables[name]()):
                print(f"| {' | '.join(row)} |".replace("|  ", "| "), flush=True)
                if index == 0:
                    print("| --- " * len(row) + "|")


main()
