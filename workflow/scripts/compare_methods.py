from job import Job

from dgcodes._paper.two_methods import compare_methods
from dgcodes._runs import store
from dgcodes._runs.names import band_lengths

with Job() as job:
    counts = job.load(job.input.counts)
    classes = job.load_classes()
    entries = [compare_methods(n, counts, classes) for n in band_lengths(job.wildcards.band)]
    store.save(job.output[0], "digraphs", entries)
