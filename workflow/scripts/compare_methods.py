from job import Job

from dgcodes._paper.two_methods import compare_methods
from dgcodes._runs import store
from dgcodes._runs.summaries import band_lengths

with Job() as job:
    shards, classes = job.load(job.input.counts), job.load_classes()
    entries = [compare_methods(n, shards, classes) for n in band_lengths(job.wildcards.band)]
    store.save(job.output[0], "digraphs", entries)
