from job import Job

from dgcodes._base.files import write_text
from dgcodes._paper.certificates import class_certificates, coverage, report_certificates
from dgcodes._runs.summaries import censuses, entries_up_to

with Job() as job:
    counts = censuses(job.load_entries(job.input.counts), job.params.longest)
    searches = entries_up_to(job.load_entries(job.input.searches), job.params.longest_circulant)
    # This fails, and names each fault, unless everything holds.
    report = report_certificates([*class_certificates(counts, job.input.oeis), coverage(searches)])
    write_text(job.output.report, report.text)
    write_text(job.output.verdict, report.summary + "\n")
