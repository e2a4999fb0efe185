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


def time_files(path: str) -> None:
    """Builds the grid of 10,000, then saves and opens it."""
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.mesh.primitive_uv_sphere_add(segments=32, ring_count=16, radius=0.5)
    mesh, count = bpy.context.object.data, 10_000
    side = math.isqrt(count)
    for index in range(1, count):
        sphere = bpy.data.objects.new(f"Sphere {index}", mesh)
        sphere.location = (index % side * 1.25, index // side * 1.25, 0)
        bpy.context.scene.collection.objects.link(sphere)
    saving = median_ms(lambda: bpy.ops.wm.save_as_mainfile(filepath=path))
    finish({"save": saving, "open": median_ms(lambda: bpy.ops.wm.open_mainfile(filepath=path))})


def sync(path: str) -> None:
    for name in path, os.path.dirname(path):
        handle = os.open(name, os.O_RDONLY)
        os.fsync(handle)
        os.close(handle)


def time_window() -> None:
    window = bpy.context.window_manager.windows[0]
    area = next(each for each in window.screen.areas if each.type == "VIEW_3D")
    region = next(each for each in area.regions if each.type == "WINDOW")
    with bpy.context.temp_override(window=window, area=area, region=region):
        bpy.context.preferences.view.smooth_view = 0
        bpy.ops.view3d.view_all()
        frame = median_ms(lambda: bpy.ops.wm.redraw_timer(type="DRAW_SWAP", iterations=1))
        undoing = []
        for _ in range(3):
            bpy.ops.ed.undo_push()
            bpy.data.objects["Sphere 7"].location.x += 0.25
            bpy.ops.ed.undo_push()
            undoing.append(median_ms(lambda: (bpy.ops.ed.undo(), bpy.context.view_layer.update()), 1))
        saving, saving_to_disk, copy = [], [], bpy.data.filepath + ".copy.blend"
        for _ in range(5):
            saving.append(median_ms(lambda: bpy.ops.wm.save_as_mainfile(filepath=copy), 1))
            saving_to_disk.append(saving[-1] + median_ms(lambda: sync(copy), 1))
    medians = {"undo": undoing, "save": saving, "saveToDisk": saving_to_disk}
    finish({"frame": frame} | {key: statistics.median(times) for key, times in medians.items()})


job, *files = sys.argv[sys.argv.index("--") + 1 :]
if job == "import":
    finish({"import": median_ms(lambda: bpy.ops.wm.obj_import(filepath=files[0]), 1)})
elif job == "files":
    time_files(files[0])
elif job == "window":
    bpy.app.timers.register(time_window, first_interval=1)
else:
    bpy.types.SpaceView3D.draw_handler_add(lambda: finish({}), (), "WINDOW", "POST_PIXEL")
