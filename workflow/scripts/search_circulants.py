from dataclasses import asdict

from job import Job

from dgcodes._circulants.exhaustive import Probe, search_shard
from dgcodes._runs import store
from dgcodes._runs.names import Shard, band_lengths

with Job() as job:
    kind = job.wildcards.kind
    shard = Shard.named(job.wildcards.shard)
    probes = job.load_entries(job.input)

    entries = []
    for n, probe in zip(band_lengths(job.wildcards.band), probes, strict=True):
        floor = Probe(**probe).floor
        survivors = search_shard(n, kind, floor, shard.number, shard.total, job.progress)
        entries.append(asdict(survivors))
    store.save(job.output[0], "circulants", entries)
