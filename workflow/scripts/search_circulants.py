from dataclasses import asdict

from job import Job

from dgcodes._circulants.exhaustive import Probe, search_shard
from dgcodes._runs import store
from dgcodes._runs.summaries import band_lengths, shard_numbers

with Job() as job:
    (probes,), kind = job.load(job.input), job.wildcards.kind
    shard, shards = shard_numbers(job.wildcards.shard)
    survivors = [
        asdict(search_shard(n, kind, Probe(**start).floor, shard, shards, job.progress))
        for n, start in zip(band_lengths(job.wildcards.band), probes, strict=True)
    ]
    store.save(job.output[0], "circulants", survivors)
