from job import Job

from dgcodes._base.files import write_text
from dgcodes._paper.comparison import compare, report_comparison

with Job() as job:
    cells = compare(
        job.input.tables, job.input.paper, job.params.longest, job.params.longest_circulant
    )
    # This fails, and names each fault, unless everything holds.
    report = report_comparison(cells)
    write_text(job.output.report, report.text)
    write_text(job.output.verdict, report.summary + "\n")
