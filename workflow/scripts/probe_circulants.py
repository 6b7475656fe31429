from dataclasses import asdict

from job import Job

from dgcodes._circulants.exhaustive import probe
from dgcodes._runs import store
from dgcodes._runs.names import band_lengths

with Job() as job:
    probes = [asdict(probe(n)) for n in band_lengths(job.wildcards.band)]
    store.save(job.output[0], "circulants", probes)
