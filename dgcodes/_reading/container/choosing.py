"""Pick the parser for a file of text, by its first lines.

A file with a code on each line is known by its first record, so that a pipe is answered line
by line. Only where that line could be something else do the next ones decide.
"""

from collections.abc import Iterator
from itertools import islice, takewhile

from dgcodes._reading import EDGE_LIST_FORMATS, GRAPH_FORMATS, SEPARATOR
from dgcodes._reading.claims import Voice, claims_in, is_only_a_name
from dgcodes._reading.container import market, one_line, pair_lists
from dgcodes._reading.container.foreign import refuse_foreign_text
from dgcodes._reading.container.lines import Line, Lines, cells_of
from dgcodes._reading.container.one_line import can_parse, parse_arcs, parse_graph, parse_key
from dgcodes._reading.events import Event
from dgcodes._reading.facts import Format, nearest
from dgcodes._reading.literal.rows import ENOUGH_TO_JUDGE, is_row
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import FatalError, Item, Notes, Options

_SAMPLE = 32  # lines that decide where the first does not
_KEY = regex(r"dgc\d+:")
# Takes a damaged "&BP" and old GAP's "+BH_"; leaves "+XZ_" and "& 1 & 0".
_MEANT_AS_GRAPH = regex(r">>\w+6<<.*|[&:][?-~]\S*|\+(?!i?[IXYZ_]+$|[ixyz_]+$)[?-~]+")
# Takes "1 0" and "2 0 1", which parse as a digraph without arcs and a further column. So short a
# line is too little evidence for arcs, and is left to the parser of rows.
_TOO_SHORT_FOR_ARCS = regex(r"1\W+0(?:\W.*)?|[0-3]\W+0\W+[0-3]")
# Takes "edges = [(0, 1)" and "{{1, 2}"; leaves networkx's "0 1 {}".
_BRACKETED_PAIRS = regex(r"(?:^|= ?)[\[({]")
# Takes "5 2 0 1 0 7", which starts with a number that is no symbol.
_MEANT_AS_ARCS = regex(r"(?:[4-9]|[1-9]\d{1,2}) \d+(?: \d+ \d+)++")
# Takes "2 1 0 1" and "2 1 0 1,2", which has a further column; leaves "2 1 0 1; 1 2 0 1".
_PLAIN_NUMBERS = regex(r'[\d\s"]++(?:[,;] ?[\d"]*+)*+')
_PARSERS: dict[str, one_line.Parser] = dict.fromkeys(GRAPH_FORMATS, parse_graph)
_PARSERS |= {"key": parse_key, "edges": parse_arcs}


def declared_format(lines: Lines) -> str | None:
    """Return the format that a banner above the data names, or else that a comment does."""
    named = None
    for line in lines.ahead():
        if line.text and not _is_title(line.text):
            break
        if not line.text and market.is_banner(line.comment):
            return "mtx"
        named = named or nearest(claims_in(line.comment, line.number, Voice.COMMENT), Format)
    return named.name if named else None


def parsed(
    lines: Lines, options: Options, declared: str | None, notes: Notes
) -> Iterator[Event | Item]:
    """Return what the right parser yields. `declared` is the format that the file names."""
    format = options.format
    named = format or declared  # the user overrules the file, except for Matrix Market's banner
    if named in EDGE_LIST_FORMATS and (pairs := _parsed_as_pairs(lines, options, notes)):
        return pairs
    if "mtx" in (format, declared):
        return market.market_events(lines, format)

    first = next(_data_ahead(lines), None)
    parse = _PARSERS.get(named or "")
    if not named and first:
        parse = _line_parser(lines, first, notes)
    is_first_line = first is not None and first.text == lines.next_text()
    if parse and is_first_line and can_parse(parse, lines.next_text()):
        return one_line.line_items(lines, parse, notes)  # without waiting for more lines
    return _parsed_by_later_lines(lines, first, named, parse, notes)


def _parsed_as_pairs(lines: Lines, options: Options, notes: Notes) -> Iterator[Event | Item] | None:
    """Start on a list of edges or arcs. Return None for JSON, which has its own parser."""
    from dgcodes._reading.container import json_text
    from dgcodes._reading.literal import text

    if json_text.starts_json(lines):
        return None
    first = lines.next_text()
    if _BRACKETED_PAIRS.search(first) and not pair_lists.is_bracketed_pair(first):
        return text.text_events(lines, notes, holds_pairs=True)
    return pair_lists.pair_events(lines, options.blank_lines, notes)


def _parsed_by_later_lines(
    lines: Lines, first: Line | None, named: str | None, parse: one_line.Parser | None, notes: Notes
) -> Iterator[Event | Item]:
    """Choose among the other parsers, which a stream of digraph6 need not wait to import."""
    from dgcodes._reading.container import alist, json_text, tables
    from dgcodes._reading.literal import latex, table_page, text

    if first and (named == "json" or json_text.starts_json(lines)):
        return json_text.json_events(lines)
    if header := tables.find_header(lines):
        return tables.table_items(lines, header)
    if not named:
        refuse_foreign_text(islice(lines.ahead(), _SAMPLE))
    if parse:
        return one_line.line_items(lines, parse, notes)
    if named == "alist" or alist.starts_alist(lines):
        return alist.alist_events(lines)

    if first and not named:
        _refuse_bare_pairs(lines, first)
    if table_page.starts_page(lines):
        return table_page.page_events(lines)
    if latex.starts_document(lines):
        return latex.latex_events(lines)
    return text.text_events(lines, notes)


def _is_title(words: str) -> bool:
    """Decide whether a line is words, whichever parser is chosen."""
    if words.count('"') % 2:  # a string opens, and the next lines are in it
        return False
    return one_line.is_header(words) and not can_parse(parse_graph, words)


def _data_ahead(lines: Lines) -> Iterator[Line]:
    """Yield the coming lines that have text, from the first that is no title."""
    has_started = False
    for line in lines.ahead():
        if line.text and (has_started or not _is_title(line.text)):
            has_started = True
            yield line


def _sample(lines: Lines) -> list[str]:
    """Return the first lines of data, up to the first separator."""
    texts = (line.text for line in islice(_data_ahead(lines), _SAMPLE))
    return list(takewhile(lambda each: each != SEPARATOR, texts))


def _mostly(parse: one_line.Parser, sample: list[str]) -> bool:
    return 2 * sum(can_parse(parse, each) for each in sample) > len(sample)


def _line_parser(lines: Lines, first: Line, notes: Notes) -> one_line.Parser | None:
    """Return the parser for a file that has a code on each line, or None for any other file."""
    column = one_line.first_column(first.text)
    if _KEY.match(column):
        return parse_key
    if _MEANT_AS_GRAPH.fullmatch(column):
        return parse_graph
    if can_parse(parse_graph, first.text):
        return parse_graph if _are_graphs(lines, first) else None
    if can_parse(parse_arcs, first.text):
        return parse_arcs if _are_arcs(lines, first, notes) else None
    if "=" in first.text:  # a statement
        return None
    return _parser_after_damage(lines, first)


def _are_graphs(lines: Lines, first: Line) -> bool:
    """Decide whether a first line that is valid graph6 is so by more than chance.

    graph6 has no mark, so the word "Hamming" is valid, and so is the start of "An example".
    """
    if is_row(one_line.first_column(first.text)):
        return _are_graphs_and_not_rows(lines, first)
    is_bracket = first.text.startswith("[") and "]" in first.text
    may_be_chance = one_line.is_header(first.text) or " " in first.text or is_bracket
    return not may_be_chance or _mostly(parse_graph, _sample(lines))


def _are_graphs_and_not_rows(lines: Lines, first: Line) -> bool:
    """Decide for a line that is both, as every Pauli string of length 51 that starts with X is."""
    sample = _sample(lines)
    if not all(can_parse(parse_graph, each) for each in sample):
        return False
    if not all(is_row(one_line.first_column(each)) for each in sample):
        return True
    flags = "--format graph6, or --format pauli or --format gf4 if these are rows"
    raise FatalError(first.number, f"this can be read in several ways; say {flags}")


def _parser_after_damage(lines: Lines, first: Line) -> one_line.Parser | None:
    """Recognize a file with a code on each line, whose first line is damaged."""
    second = next(islice(_data_ahead(lines), 1, None), None)
    for parse in (parse_graph, parse_key, parse_arcs):
        if second is None or not can_parse(parse, second.text):
            continue
        others = _sample(lines)[1:]
        may_be_matrix = is_row(first.text) or all(map(is_row, others))
        if _mostly(parse, others) and not may_be_matrix:
            return parse
    return parse_arcs if _MEANT_AS_ARCS.fullmatch(first.text) else None


def _are_arcs(lines: Lines, first: Line, notes: Notes) -> bool:
    """Decide between lines of arcs and rows of digits, given a first line that holds arcs.

    The first line decides if it can be only one of the two, so that a pipe need not wait.
    Otherwise the later lines do. If all of them are both, arcs are preferred, with a message.
    """
    if _TOO_SHORT_FOR_ARCS.fullmatch(first.text.strip(' ,;\t"')):
        return False
    cells = cells_of(first.text[:ENOUGH_TO_JUDGE])
    # Where spaces part the numbers, a tab starts further columns, which may hold anything.
    numbers = first.text.partition("\t")[0] if " " in first.text else first.text
    starts_as_row = cells[0] in ("1", "2", "3")  # no digraph has 0 vertices
    if starts_as_row and not _PLAIN_NUMBERS.fullmatch(numbers):
        return False  # a row, even if it has a mistake in it
    has_an_arc = len(cells) >= 4  # after the two counts
    if has_an_arc and not is_row(first.text):
        return True

    sample = _sample(lines)
    if not _is_matrix(sample):
        return _mostly(parse_arcs, sample)
    if _is_under_a_name(lines, first) or not all(map(_is_plain_arcs, sample)):
        return False
    message = "read as an edge list; say --format gf4 if these are symbols"
    notes.add("arcs", first.number, message)
    return True


def _is_matrix(sample: list[str]) -> bool:
    widths = {len(cells_of(each)) for each in sample}
    return len(widths) == 1 and all(map(is_row, sample))


def _is_under_a_name(lines: Lines, first: Line) -> bool:
    title = lines.next_text()
    return title != first.text and (title.endswith((":", "=")) or is_only_a_name(title))


def _is_plain_arcs(text: str) -> bool:
    return bool(_PLAIN_NUMBERS.fullmatch(text)) and can_parse(parse_arcs, text)


def _refuse_bare_pairs(lines: Lines, first: Line) -> None:
    """Refuse two columns of vertex numbers, which may be edges, arcs or a code of length 2."""
    if not pair_lists.is_numbered_edge(first.text):
        return
    sample = _sample(lines)
    if not all(map(pair_lists.is_numbered_edge, sample)):
        return
    flags = "--format edgelist or --format arclist"
    if all(map(is_row, sample)):
        flags += ", or --format gf4 or --format binary if they are rows"
    has_only_bits = set(cells_of(" ".join(sample))) == {"0", "1"}
    if len(sample) == 2 and has_only_bits:
        flags += ", or --format adjacency"
    raise FatalError(first.number, f"these pairs can be read in several ways; say {flags}")
