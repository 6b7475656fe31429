"""From a configuration to the files of a run, and to what the run will cost."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from math import ceil
from typing import Any

from dgcodes._base.errors import InputError
from dgcodes._circulants.families import KINDS
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH

# Starting a job takes longer than these lengths do, so they are computed together.
_SHORT_LENGTH = 6
_BANDS = ((2, 22), (23, 26))
_FIRST_SAMPLED = 37
# The lengths that get more than one block of tries.
_SAMPLED_BLOCKS: dict[int, int] = {42: 16, 49: 2, 52: 24, 56: 16, 60: 16}

# Rounded from docs/large-runs.md.
_LENGTH_8_SECONDS, _LENGTH_8_MEGABYTES = 1450, 35
_DIGRAPHS_7_SECONDS, _DIGRAPHS_7_MEGABYTES = 2500, 1200
_OPTIMAL_13_SECONDS, _SAMPLED_SECONDS = 2600, 20
_SEARCH_36_SECONDS, _COUNTING_SECONDS, _SURVIVOR_MEGABYTES = 1100, 120, 1


def check_config(config: Mapping[str, Any], schema: Mapping[str, Any]) -> None:
    """Refuse a configuration with one plain sentence for each fault."""
    from jsonschema import Draft202012Validator

    keys, faults = schema["properties"], []
    for error in Draft202012Validator(schema).iter_errors(config):
        if error.validator == "additionalProperties":
            for key in sorted(map(str, config.keys() - keys.keys())):
                close = get_close_matches(key, keys, 1)
                hint = f"did you mean {close[0]}?" if close else f"the keys are {', '.join(keys)}"
                faults.append(f"there is no config key {key}; {hint}")
        elif error.path:
            key, value = error.path[0], json.dumps(error.instance, default=str)
            wanted = f"a whole number from {keys[key]['minimum']} to {keys[key]['maximum']}"
            reason = f": {keys[key]['$comment']}" if error.validator == "maximum" else ""
            faults.append(f"config: {key} must be {wanted}, not {value}{reason}")
        else:
            faults.append(f"config: {error.message}")
    if faults:
        raise InputError("\n".join(faults))


def circulant_seconds(n: int) -> float:
    """Estimate the CPU time of one length past the paper's."""
    return (_SEARCH_36_SECONDS * 2.0 ** (n - 36) + _COUNTING_SECONDS) * (n > PAPER_CIRCULANT_LENGTH)


def _shard_names(count: int) -> list[str]:
    return [f"{index}-of-{count}" for index in range(count)]


@dataclass(frozen=True)
class Plan:
    """The sizes of a run. Paths are relative to its results directory."""

    max_length: int
    max_circulant_length: int
    shards: int
    max_digraph_length: int = 6
    max_optimal_length: int = 18
    max_counted_length: int = 12
    max_sampled_length: int = 39

    @property
    def stored_parts(self) -> list[str]:
        """The groups of lengths whose classes are written to disk."""
        return ["short", "n7"][: 1 + (self.max_length > _SHORT_LENGTH)]

    @property
    def is_streamed(self) -> bool:
        return self.max_length > PAPER_LENGTH

    @property
    def is_extended(self) -> bool:
        return self.max_circulant_length > PAPER_CIRCULANT_LENGTH

    def part_of(self, n: int) -> str:
        return "short" if n <= _SHORT_LENGTH else f"n{n}"

    def class_shards(self, part: str) -> list[str]:
        share = {"n7": 1 / 32, "digraphs-7": 1 / 32, "n8": 1}.get(part, 0)
        return _shard_names(max(1, ceil(self.shards * share)))

    @property
    def digraph_bands(self) -> list[str]:
        """The groups of lengths for the paper's own method."""
        top = self.max_digraph_length
        return [f"1-{min(top, _SHORT_LENGTH)}", "7"][: 1 + (top > _SHORT_LENGTH)]

    def digraph_shards(self, band: str) -> list[str]:
        # With fewer than 16, a job's digraphs would not fit in its memory.
        return _shard_names(max(16, self.shards // 2) if band == "7" else 1)

    def counts(self, duality: bool) -> list[str]:
        """The censuses of all lengths, with or without the duality flags."""
        stored = [f"counts/{part}{'.duality' * duality}.json" for part in self.stored_parts]
        return stored + ["counts/n8.duality.json"] * self.is_streamed

    @property
    def optimal_shards(self) -> list[str]:
        top = min(self.max_counted_length, self.max_optimal_length)
        long = [f"optimal/n13/{name}.json" for name in _shard_names(ceil(self.shards / 4))]
        return [f"optimal/n2-{min(top, 12)}/0-of-1.json", *long * (top == 13)]

    @property
    def sampled_shards(self) -> list[str]:
        top = self.max_sampled_length
        lengths = range(min(top, _FIRST_SAMPLED), top + 1)
        return [f"sampled/n{n}/{b}.json" for n in lengths for b in range(_SAMPLED_BLOCKS.get(n, 1))]

    @property
    def bands(self) -> list[str]:
        """The groups of circulant lengths, such as 23-26 or 27."""
        top = self.max_circulant_length
        singles = range(_BANDS[-1][1] + 1, top + 1)
        return [f"{low}-{high}" for low, high in _BANDS if low <= top] + list(map(str, singles))

    def circulant_shards(self, band: str) -> list[str]:
        count = ceil(self.shards * 2.0 ** (int(band.rpartition("-")[2]) - 38))
        return [f"{kind}.{name}" for kind in KINDS for name in _shard_names(count)]

    @property
    def circulants(self) -> list[str]:
        return [f"circulants/n{band}/best.json" for band in self.bands]

    def cost(self) -> tuple[float, int]:
        """Estimate the CPU seconds and megabytes of all that lies beyond the paper's sizes."""
        lengths = range(PAPER_CIRCULANT_LENGTH + 1, self.max_circulant_length + 1)
        parts = [(circulant_seconds(n), _SURVIVOR_MEGABYTES) for n in lengths]
        parts += [(_LENGTH_8_SECONDS, _LENGTH_8_MEGABYTES)] * self.is_streamed
        parts += [(_DIGRAPHS_7_SECONDS, _DIGRAPHS_7_MEGABYTES)] * (self.max_digraph_length == 7)
        parts += [(_OPTIMAL_13_SECONDS, 1)] * (len(self.optimal_shards) > 1)
        parts += [(_SAMPLED_SECONDS, 0)] * (len(self.sampled_shards) - 3)
        return sum(part[0] for part in parts), sum(part[1] for part in parts)
