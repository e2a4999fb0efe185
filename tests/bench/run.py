"""Measures Diorama beside its peers, and prints the tables of docs/performance.md. `./dev bench` runs it."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
BIN = HERE.parent.parent / "build" / "bin"
WORK = BIN.parent / "bench"
DIORAMA, TOOL, PEERS = BIN / "diorama", BIN / "bench_tool", BIN / "bench_peers"
Word = str | Path
Row = Sequence[str]


@dataclass
class Run:
    """Milliseconds from start to exit, peak memory in MiB, and the JSON that was printed."""

    ms: float
    mib: float
    figures: dict[str, float]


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
    return Run(elapsed, usage.ru_maxrss / 1024, figures)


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


def span(ms: float, mib: float | None = None) -> str:
    text = f"{ms / 1000:.3g} s" if ms >= 999.5 else f"{ms:.3g} ms"
    return text if mib is None else f"{text}, {mib:.0f} MiB"


def versus(work: str, ours: float, peer: str, theirs: float, target: float, mib: float | None = None) -> Row:
    ratio = theirs / ours
    shown = f"{ratio:.0f}×" if ratio >= 100 else f"{ratio:.2f}×" if ratio < 10 else f"{ratio:.1f}×"
    return work, span(ours, mib), f"{peer} {span(theirs)}", shown, f"{target:.4g}×" + ("" if ratio >= target else ", missed")


def beside(peer: str, ms: float, mib: float | None = None) -> Row:
    return "", "", f"{peer} {span(ms, mib)}", "", ""


def files() -> Iterator[Row]:
    yield "Work", "Diorama", "Peer", "Ratio", "Target"
    scan, saved = workload("scan", 2_000_000), WORK / "scan.diorama"
    run(DIORAMA, "convert", scan, saved)
    tiny = run(PEERS, "tinyobj", scan, times=3).figures["parse"]
    ours = run(DIORAMA, "info", scan, times=7)
    yield versus("Import the scan", ours.ms, "tinyobjloader", tiny, 4, ours.mib)
    assimp, blended = run("assimp", "info", scan, "--raw"), blender("import", scan)
    yield beside("Assimp", assimp.ms, assimp.mib)
    yield beside("Blender", blended.figures["import"], blended.mib)
    ours = run(DIORAMA, "info", saved, times=7)
    yield versus("Reopen the scan", ours.ms, "tinyobjloader", tiny, 20, ours.mib)
    ours = run(DIORAMA, "render", scan, "-o", "ours.png", "--size", "1280x720", "--samples", "1", times=5)
    f3d = run("f3d", scan, "--dry-run", "--output=f3d.png", "--resolution=1280,720", times=3)
    yield versus("Scan to picture", ours.ms, "F3D", f3d.ms, 3, ours.mib)
    grid, theirs = run(TOOL, "file", workload("flat", 10_000)).figures, blender("files", WORK / "grid.blend").figures
    yield versus("Open grid 10,000", grid["open"], "Blender", theirs["open"], 20)


def frames() -> Iterator[Row]:
    yield "Work", "Diorama", "Peer", "Ratio", "Target"
    for name, path, target in (
        ("grid 10,000", workload("flat", 10_000), 5),
        ("grid 100,000", workload("flat", 100_000), 10),
        ("scan", workload("scan", 2_000_000), 5),
    ):
        ours, osg = bench(path, "--samples", "1"), run(PEERS, "osg", path).figures["frame"]
        yield versus(f"Moving frame, {name}", ours.figures["movingFrameMs"], "OpenSceneGraph", osg, target, ours.mib)
        yield versus(f"Exact frame, {name}", ours.figures["stillFrameMs"], "OpenSceneGraph", osg, 1)


def window() -> Iterator[Row]:
    yield "Work", "Diorama", "Peer", "Ratio", "Target"
    unseen = blender("files", WORK / "grid.blend").figures
    theirs = blender("window", before=[WORK / "grid.blend"]).figures
    saving = run(TOOL, "file", workload("flat", 10_000)).figures["save"]
    yield versus("Save grid 10,000, to the disk", saving, "Blender", theirs["saveToDisk"], 5)
    yield beside("Blender, not waiting for the disk,", theirs["save"])
    yield beside("The same with no window", unseen["save"])
    for size in 10_000, 100_000:
        undo = run(TOOL, "editor", workload("flat", size)).figures["undoMoveUnpainted"]
        yield versus(f"Undo a move, grid {size:,}", undo, "Blender, at 10,000,", theirs["undo"], 1000)
    moving = bench(workload("flat", 10_000), "--samples", "1").figures["movingFrameMs"]
    yield "Moving frame, grid 10,000", span(moving), f"Blender {span(theirs['frame'])}", "", ""
    # A first start fills the driver's cache of shaders.
    for program in BIN / "bare_window", DIORAMA:
        subprocess.run(["timeout", "4", program], check=False)
    probe = str(BIN / "libfirst_frame.so")
    bare, ours = (run(program, times=9, LD_PRELOAD=probe) for program in (BIN / "bare_window", DIORAMA))
    yield versus("Launch to first frame", ours.ms, f"A bare Qt window, {bare.mib:.0f} MiB,", bare.ms, 0.67, ours.mib)
    launch = blender("launch", before=[], times=3)
    yield beside("Blender", launch.ms, launch.mib)


def editing() -> Iterator[Row]:
    shapes = "flat", "balanced", "deep"
    yield "At 100,000 nodes", *(shape.capitalize() for shape in shapes), "Target"
    times = [run(TOOL, "editor", workload(shape, 100_000)).figures for shape in shapes]
    quick = {"pickUnpainted": "Pick", "moveUnpainted": "Move one object", "undoMoveUnpainted": "Undo that"}
    bulk = {"selectAll": "Select all", "filter": "Filter the tree", "duplicate": "Duplicate all"}
    bulk |= {"undoDuplicate": "Undo that", "reparent": "Reparent half", "undoReparent": "Undo that"}
    bulk |= {"delete": "Delete all", "undoDelete": "Undo that"}
    for key, label in (quick | bulk).items():
        limit = 16 if key in quick else 500
        verdict = span(limit) + ("" if all(each[key] < limit for each in times) else ", missed")
        yield label, *(span(each[key]) for each in times), verdict


def examples() -> Iterator[Row]:
    yield "Scene, with 4 samples", "Moving frame", "Exact frame", "Its longest slice"
    for path in sorted((HERE.parent.parent / "resources" / "examples").glob("*.json")):
        figures = bench(path, "--samples", "4").figures
        yield path.name.split(".")[0], *(span(figures[key]) for key in ("movingFrameMs", "stillFrameMs", "longestSliceMs"))


def growth() -> Iterator[Row]:
    yield "Workload", "`info`", "Levels of detail", "Moving frame", "Exact frame", "Its longest slice"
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
    tables = {table.__name__: table for table in (files, frames, window, editing, examples, growth)}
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
