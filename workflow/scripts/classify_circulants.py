from pathlib import Path

from job import Job

from dgcodes._circulants.classes import classify_survivors
from dgcodes._circulants.exhaustive import Probe, ShardId, Survivors
from dgcodes._runs import store
from dgcodes._runs.names import band_lengths, circulant_shard_named
from dgcodes._runs.summaries import CirculantEntry, shard_summary

with Job() as job:
    contents = job.load(job.input.shards)
    probes = job.load_entries(job.input.probe)
    # Loading has shown that each file was written under this name, such as bordered.0-of-2.
    names = [Path(path).stem for path in job.input.shards]

    entries = []
    # Each file has one entry for each length of the band.
    for place, n in enumerate(band_lengths(job.wildcards.band)):
        probe = Probe(**probes[place])
        survivors = {}
        summaries = {}
        for name, content in zip(names, contents, strict=True):
            kind, shard = circulant_shard_named(name)
            survivors[ShardId(kind, shard.number, shard.total)] = Survivors(**content[place])
            summaries[name] = shard_summary(content[place])
        best = classify_survivors(n, probe, survivors, job.progress)
        entries.append(CirculantEntry(best=best.to_json(), floor=probe.floor, shards=summaries))
    store.save(job.output[0], "circulant_classes", entries)
