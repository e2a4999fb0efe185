"""Times Blender from the inside: blender --python blender_peer.py -- JOB [FILE]. Prints one line of JSON."""

import json
import math
import os
import statistics
import sys
import time
from collections.abc import Callable

import bpy


def median_ms(work: Callable[[], object], runs: int = 3) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append((time.perf_counter() - start) * 1000)
    return statistics.median(times)


def finish(figures: dict[str, float]) -> None:
    print(json.dumps(figures), flush=True)
    os._exit(0)


def save_to_disk(path: str) -> None:
    """Waits for the file and its folder to reach the disk, as Diorama's save does."""
    bpy.ops.wm.save_as_mainfile(filepath=path)
    for name in path, os.path.dirname(path):
        handle = os.open(name, os.O_RDONLY)
        os.fsync(handle)
        os.close(handle)


def open_ms(path: str) -> float:
    return median_ms(lambda: bpy.ops.wm.open_mainfile(filepath=path))


def time_import(model: str, saved: str) -> None:
    importing = median_ms(lambda: bpy.ops.wm.obj_import(filepath=model), 1)
    bpy.ops.wm.save_as_mainfile(filepath=saved)
    finish({"import": importing})


def time_grid(path: str) -> None:
    """Builds the grid of 10,000, then saves and opens it."""
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.mesh.primitive_uv_sphere_add(segments=32, ring_count=16, radius=0.5)
    mesh, count = bpy.context.object.data, 10_000
    side = math.isqrt(count)
    for index in range(1, count):
        sphere = bpy.data.objects.new(f"Sphere {index}", mesh)
        sphere.location = (index % side * 1.25, index // side * 1.25, 0)
        bpy.context.scene.collection.objects.link(sphere)
    saving = []
    for _ in range(7):
        bpy.data.objects["Sphere 7"].location.x += 1
        bpy.context.view_layer.update()
        saving.append(median_ms(lambda: save_to_disk(path), 1))
    finish({"save": statistics.median(saving), "open": open_ms(path)})


def time_undo() -> None:
    window = bpy.context.window_manager.windows[0]
    area = next(each for each in window.screen.areas if each.type == "VIEW_3D")
    region = next(each for each in area.regions if each.type == "WINDOW")
    with bpy.context.temp_override(window=window, area=area, region=region):
        undoing = []
        for _ in range(3):
            bpy.ops.ed.undo_push()
            bpy.data.objects["Sphere 7"].location.x += 0.25
            bpy.ops.ed.undo_push()
            undoing.append(median_ms(lambda: (bpy.ops.ed.undo(), bpy.context.view_layer.update()), 1))
    finish({"undo": statistics.median(undoing)})


job, *files = sys.argv[sys.argv.index("--") + 1 :]
if job == "import":
    time_import(files[0], files[1])
elif job == "open":
    finish({"open": open_ms(files[0])})
elif job == "grid":
    time_grid(files[0])
elif job == "undo":
    bpy.app.timers.register(time_undo, first_interval=1)
else:
    bpy.types.SpaceView3D.draw_handler_add(lambda: finish({}), (), "WINDOW", "POST_PIXEL")
