from pathlib import Path

from job import Job

from dgcodes._circulants.classes import classify_survivors
from dgcodes._circulants.exhaustive import Probe, Survivors
from dgcodes._circulants.families import KINDS
from dgcodes._runs import store
from dgcodes._runs.summaries import band_lengths, shard_summary

with Job() as job:
    probes, *files = job.load([*job.input.probe, *job.input.shards])
    names, entries = [Path(path).stem for path in job.input.shards], []
    for index, n in enumerate(band_lengths(job.wildcards.band)):
        start = Probe(**probes[index])
        shards = {name: content[index] for name, content in zip(names, files, strict=True)}
        by_kind = {
            kind: [Survivors(**found) for name, found in shards.items() if name.startswith(kind)]
            for kind in KINDS
        }
        best = classify_survivors(n, start, by_kind, job.progress)
        summaries = {name: shard_summary(found) for name, found in shards.items()}
        entries.append({"best": best.to_json(), "floor": start.floor, "shards": summaries})
    store.save(job.output[0], "circulant_classes", entries)
