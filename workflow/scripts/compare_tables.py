from job import Job

from dgcodes._base.files import write_text
from dgcodes._paper.comparison import compare, comparison_report
from dgcodes._paper.two_methods import two_methods_report

with Job() as job:
    sizes = job.params.longest, job.params.longest_circulant
    report = comparison_report(compare(job.input.tables, job.input.paper, *sizes))
    report += two_methods_report(*job.load(job.input.digraphs), *job.load_arrays(job.input.classes))
    write_text(job.output[0], report)
