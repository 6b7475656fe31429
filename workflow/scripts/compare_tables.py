from job import Job

from dgcodes._base.files import write_text
from dgcodes._paper.comparison import compare, comparison_report

with Job() as job:
    sizes = job.params.longest, job.params.longest_circulant
    report = comparison_report(compare(job.input.tables, job.input.paper, *sizes))
    write_text(job.output[0], report)
