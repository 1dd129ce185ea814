"""Work that hundreds of tests would each repeat is done once in a quick run."""

from functools import cache

from textual._compositor import Compositor
from textual.css.stylesheet import Stylesheet

from tracer.classroom import variants
from tracer.course.lessons import catalogue
from tracer.course.practice import targeted_instances
from tracer.files.bundled import bundled_folder


def take_shortcuts():
    Compositor.render_update = lambda *_arguments, **_options: None  # paint only when a test looks
    for module in (variants, targeted_instances):
        module.make_instance = _drawing_once(module.make_instance)
    catalogue.read_lesson = _reading_the_course_once(catalogue.read_lesson)
    Stylesheet._parse_rules = _parsing_once(Stylesheet._parse_rules)


def _drawing_once(make_instance):
    drawn = {}

    def draw(n, m, rng):
        key = (n, m, hash(rng.getstate()))
        if key not in drawn:
            drawn[key] = make_instance(n, m, rng), rng.getstate()
        instance, state = drawn[key]
        rng.setstate(state)
        return instance

    return draw


def _reading_the_course_once(read_lesson):
    read_once = cache(read_lesson)

    def read(path, *arguments):
        is_bundled = path.parent == bundled_folder("lessons")
        return (read_once if is_bundled else read_lesson)(path, *arguments)

    return read


def _parsing_once(parse_rules):
    parsed = {}

    def parse(stylesheet, *arguments, **options):
        key = (*arguments, *options.items(), stylesheet._variables.get("background"))  # the theme
        if key not in parsed:
            parsed[key] = parse_rules(stylesheet, *arguments, **options)
        return parsed[key]

    return parse
