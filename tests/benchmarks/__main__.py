"""python -m tests.benchmarks [speed] [search] [marking] [lessons] [site]: all in this run."""

import argparse
import platform
from importlib import import_module

PARTS = ["speed", "search", "marking", "lessons", "site"]

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", default=PARTS, metavar="|".join(PARTS))
parser.add_argument("--seeds", type=int, nargs="+", default=[201, 202, 203], help="for search")
options = parser.parse_args()

print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}")
if "speed" in options.parts:
    import_module("tests.benchmarks.speed").main()
if "search" in options.parts:
    import_module("tests.benchmarks.search").main(options.seeds)
if "marking" in options.parts:
    import_module("tests.benchmarks.marking").main()
if "lessons" in options.parts:
    import_module("tests.benchmarks.lessons").main()
if "site" in options.parts:
    import_module("tests.benchmarks.site").main()
