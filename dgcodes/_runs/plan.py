"""From the sizes of a run to the names of its files.

Starting a job takes longer than computing a short length does. So the short lengths share a job,
and the long ones are cut into shards. Each search gets a fixed fraction of `shards`. At the default
of 64, that gives a shard between seconds and a few minutes of work.
"""

from dataclasses import dataclass
from math import ceil

from dgcodes._circulants.families import KINDS
from dgcodes._paper.extent import PAPER_CIRCULANT_LENGTH, PAPER_LENGTH
from dgcodes._runs.long_runs import LONG_RUNS
from dgcodes._runs.names import LONGEST_SHORT, band_lengths, shard_names

# The circulants of the paper's lengths are searched in these bands, and longer ones one by one.
_PAPER_BANDS = ("2-22", "23-26")
# A circulant family of this length gets `shards` jobs. Each length less is half the work.
_FULLY_SHARDED_CIRCULANTS = 38
# With fewer shards, the digraphs on 7 vertices of one shard would not fit in a job's memory.
_FEWEST_DIGRAPH_SHARDS = 16
# The optimal codes up to this length are counted by one job.
_LONGEST_QUICK_COUNT = 12

_FIRST_SAMPLED = LONG_RUNS["sampled"].lengths[0]
# The lengths that got more than one block of tries in the published run.
_SAMPLED_BLOCKS = {42: 16, 49: 2, 52: 24, 56: 16, 60: 16}

_FIRST_CAYLEY = LONG_RUNS["cayley"].lengths[0]


@dataclass(frozen=True)
class Plan:
    """The sizes of a run, as config.yaml explains them. Paths are relative to results/.

    The defaults are those of config.yaml, which Snakemake does not read for a `module`.
    """

    max_length: int = PAPER_LENGTH
    max_circulant_length: int = PAPER_CIRCULANT_LENGTH
    shards: int = 64
    max_digraph_length: int = 6
    max_optimal_length: int = 18
    max_counted_length: int = 12
    max_sampled_length: int = 39
    max_cayley_length: int = _FIRST_CAYLEY
    cayley_blocks: int = 1

    # The classification. A part is a group of lengths whose classes share their files.

    @property
    def stored_parts(self) -> list[str]:
        """The parts whose classes are written to disk."""
        if self.max_length <= LONGEST_SHORT:
            return ["short"]
        return ["short", "n7"]

    @property
    def streams_length_8(self) -> bool:
        """Whether the run counts length 8, whose classes are too many to store."""
        return self.max_length == 8

    def part_of(self, n: int) -> str:
        return "short" if n <= LONGEST_SHORT else f"n{n}"

    def class_shards(self, part: str) -> list[str]:
        if part == "n8":
            return shard_names(self.shards)
        if part in ("n7", "digraphs-7"):
            return shard_names(ceil(self.shards / 32))
        return shard_names(1)

    def counts(self, duality: bool) -> list[str]:
        """The files that count the classes of all lengths, by duality too if that is asked."""
        suffix = "duality.json" if duality else "json"
        files = [f"counts/{part}.{suffix}" for part in self.stored_parts]
        if self.streams_length_8:
            files.append("counts/n8.duality.json")  # one pass finds the classes and their duality
        return files

    # The paper's own method.

    @property
    def digraph_bands(self) -> list[str]:
        if self.max_digraph_length <= LONGEST_SHORT:
            return [f"1-{self.max_digraph_length}"]
        return [f"1-{LONGEST_SHORT}", "7"]

    def digraph_shards(self, band: str) -> list[str]:
        if band == "7":
            return shard_names(max(_FEWEST_DIGRAPH_SHARDS, self.shards // 2))
        return shard_names(1)

    # The exhaustive search of circulants.

    @property
    def long_circulant_lengths(self) -> range:
        """The lengths past the paper's."""
        return range(PAPER_CIRCULANT_LENGTH + 1, self.max_circulant_length + 1)

    @property
    def circulant_bands(self) -> list[str]:
        longest = self.max_circulant_length
        shared = [band for band in _PAPER_BANDS if band_lengths(band)[0] <= longest]
        return shared + [str(n) for n in self.long_circulant_lengths]

    def circulant_shards(self, band: str) -> list[str]:
        """The shards of both families, such as bordered.0-of-2."""
        longest = band_lengths(band)[-1]
        total = ceil(self.shards * 2.0 ** (longest - _FULLY_SHARDED_CIRCULANTS))
        return [f"{kind}.{name}" for kind in KINDS for name in shard_names(total)]

    @property
    def circulants(self) -> list[str]:
        """The files that hold the best circulants of all lengths."""
        return [f"circulants/n{band}/best.json" for band in self.circulant_bands]

    # The optimal codes.

    @property
    def counts_length_13(self) -> bool:
        return self._longest_counted > _LONGEST_QUICK_COUNT

    @property
    def _longest_counted(self) -> int:
        return min(self.max_counted_length, self.max_optimal_length)

    @property
    def optimal_shards(self) -> list[str]:
        longest_quick = min(self._longest_counted, _LONGEST_QUICK_COUNT)
        files = [f"optimal/n2-{longest_quick}/0-of-1.json"]
        if self.counts_length_13:
            files += [f"optimal/n13/{name}.json" for name in shard_names(ceil(self.shards / 4))]
        return files

    # Sampling. Its shards are blocks of tries, so a later run can add more.

    @property
    def sampled_shards(self) -> list[str]:
        return [
            f"sampled/n{n}/{block}.json"
            for n in _sampled_lengths(_FIRST_SAMPLED, self.max_sampled_length)
            for block in range(_SAMPLED_BLOCKS.get(n, 1))
        ]

    @property
    def cayley_shards(self) -> list[str]:
        return [
            f"cayley/n{n}/{block}.json"
            for n in _sampled_lengths(_FIRST_CAYLEY, self.max_cayley_length)
            for block in range(self.cayley_blocks)
        ]

    # The best codes.

    @property
    def longest_searched(self) -> int:
        """The last length for which some search gives a code."""
        return max(
            self.max_circulant_length,
            self.max_optimal_length,
            self.max_sampled_length,
            self.max_cayley_length,
        )


def _sampled_lengths(first: int, last: int) -> range:
    """A run that stops before the first length samples its last, so that no table is empty."""
    return range(min(first, last), last + 1)
