from job import Job

from dgcodes._best.choosing import choose_codes
from dgcodes._best.confirming import confirm_codes
from dgcodes._runs import store
from dgcodes._runs.summaries import circulants

with Job() as job:
    chosen = choose_codes(
        searches=circulants(job.load_entries(job.input.searches), job.params.longest_circulant),
        proofs=job.load_entries(job.input.proofs),
        samples=job.load(job.input.samples),
        cayley=job.load(job.input.cayley),
    )
    store.save(job.output[0], "best", confirm_codes(chosen))
