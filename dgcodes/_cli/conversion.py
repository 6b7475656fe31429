"""The commands that write each code again: `convert`, `dual`, `puncture`, `shorten` and `draw`."""

from collections.abc import Callable
from itertools import chain, count, islice

from dgcodes._cli import console
from dgcodes._cli.sources import Located, Reader
from dgcodes._code import Code
from dgcodes._formats.writing import check_format, format_code, in_sequence


def convert(
    reader: Reader, to: str, path: str | None, change: Callable[[Code], Code] | None = None
) -> int:
    """Write each code in a format, after an optional change."""
    check_format(to)
    numbers = count()

    def text_of(located: Located) -> str:
        with located.work() as code:
            if change:
                code = change(code)
            text = format_code(code, to)
        number = next(numbers)
        return in_sequence(text, number, to)

    with console.output(path) as write:

        def write_one(located: Located) -> None:
            write(text_of(located))

        return reader.answer(reader.codes(), write_one)


def draw(reader: Reader, path: str, code_graph: bool) -> int:
    """Draw one code in `path`, or several in files that are numbered from 1."""
    from dgcodes._drawing.canvas import check_suffix, save_figure
    from dgcodes._drawing.graphs import draw as figure_of

    suffix_length = len(check_suffix(path))
    stem = path[:-suffix_length]
    suffix = path[-suffix_length:]  # as the user spelled it
    codes = reader.codes()
    head = list(islice(codes, 2))
    are_several = len(head) > 1

    def draw_one(numbered: tuple[int, Located]) -> None:
        number, located = numbered
        with located.work() as code:
            figure = figure_of(code, code_graph=code_graph)
        if are_several:
            name = f"{stem}-{number}{suffix}"
            save_figure(figure, name)
            located.note(f"drawn in {name}")
        else:
            save_figure(figure, path)

    return reader.answer(enumerate(chain(head, codes), 1), draw_one)
