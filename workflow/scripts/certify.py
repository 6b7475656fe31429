from job import Job

from dgcodes._base.files import write_text
from dgcodes._paper.certificates import certificates_report, class_certificates, coverage
from dgcodes._runs.summaries import censuses

with Job() as job:
    counts = censuses(job.load(job.input.counts), job.params.longest)
    entries = job.load_entries(job.input.searches)
    covered = coverage(entries[: job.params.longest_circulant - 1])
    report = certificates_report([*class_certificates(counts, job.input.oeis), covered])
    write_text(job.output[0], report)
